// The authorization code flow, with state and PKCE. It is loaded when someone first signs in with a provider.
import * as openid from "openid-client"
import type { Provider } from "./providers.ts"

type Claims = { readonly [name: string]: unknown }

/** What has to be remembered between leaving for the provider and coming back. */
export interface Attempt {
  readonly state: string
  readonly verifier: string
}

export async function begin(provider: Provider, callback: URL): Promise<Attempt & { url: URL }> {
  const attempt = { state: openid.randomState(), verifier: openid.randomPKCECodeVerifier() }
  const url = openid.buildAuthorizationUrl(await configure(provider), {
    redirect_uri: callback.href,
    scope: provider.scope ?? "openid email",
    state: attempt.state,
    code_challenge: await openid.calculatePKCECodeChallenge(attempt.verifier),
    code_challenge_method: "S256",
  })
  return { ...attempt, url }
}

/** Who a provider says that someone is. */
export interface Identity {
  /** The addresses that it has verified. */
  readonly verified: string[]
  readonly name: unknown
}

/** `url` is the callback with the provider's answer. */
export async function finish(provider: Provider, url: URL, attempt: Attempt): Promise<Identity> {
  const config = await configure(provider)
  const tokens = await exchange(provider, config, url, attempt)
  if ("issuer" in provider) {
    const token = tokens.claims() as openid.IDToken
    const verified = addressesIn(await verifiedClaim(config, token, tokens.access_token))
    const asksForName = provider.scope?.split(" ").includes("profile")
    return { verified, name: token.name ?? (asksForName && (await nameInUserInfo(config, token, tokens.access_token))) }
  }
  const profile = await profileOf(config, provider.profile, tokens.access_token)
  // X wraps its profile in `data`.
  const { name } = (profile.data ?? profile) as Claims
  return { verified: addressesIn(provider.verifiedEmail(profile)), name }
}

const addressesIn = (found: unknown) => [found].flat().filter((address) => typeof address === "string")

/** Nobody is kept out for want of a name. */
async function nameInUserInfo(config: openid.Configuration, token: openid.IDToken, accessToken: string) {
  const claims = await openid.fetchUserInfo(config, accessToken, token.sub).catch(() => undefined)
  return claims?.name
}

async function exchange(provider: Provider, config: openid.Configuration, url: URL, { state, verifier }: Attempt) {
  const isOpenId = "issuer" in provider
  const answer = new URL(url)
  // GitHub names an issuer, but a plain provider has none to compare. Its own callback already tells it from others.
  if (!isOpenId) answer.searchParams.delete("iss")
  const checks = { expectedState: state, pkceCodeVerifier: verifier, idTokenExpected: isOpenId }
  try {
    return await openid.authorizationCodeGrant(config, answer, checks)
  } catch (cause) {
    const code = errorCodeOf(cause)
    throw code ? new Error(`${provider.title} gave no token: ${code}`, { cause }) : cause
  }
}

/** Such as `invalid_client`. GitHub sends it with the status 200, and the library then keeps it in a cause's body. */
function errorCodeOf(failure: unknown): string | undefined {
  if (!failure) return undefined
  const { error, body, cause } = failure as { error?: unknown; body?: unknown; cause?: unknown }
  return typeof error === "string" ? error : errorCodeOf(body ?? cause)
}

async function profileOf(config: openid.Configuration, url: string, accessToken: string): Promise<Claims> {
  const response = await openid.fetchProtectedResource(config, accessToken, new URL(url), "GET")
  if (!response.ok) throw new Error(`The profile could not be read (${response.status})`)
  return (await response.json()) as Claims
}

/** An address counts only with a flag from the same answer. Entra's flag is `xms_edov`. */
async function verifiedClaim(config: openid.Configuration, token: openid.IDToken, accessToken: string) {
  // Anyone can run a tenant, give its users any address and add claims to their tokens. This flag is Microsoft's own.
  if (isMultiTenant(config)) return isTrue(token.xms_edov) ? token.email : undefined
  const isComplete = token.email && flagsOf(token).length > 0
  const canAsk = config.serverMetadata().userinfo_endpoint
  const claims = isComplete || !canAsk ? token : await openid.fetchUserInfo(config, accessToken, token.sub)
  const flags = flagsOf(claims)
  return flags.length > 0 && flags.every(isTrue) ? claims.email : undefined
}

const flagsOf = (claims: Claims) => [claims.email_verified, claims.xms_edov].filter((flag) => flag !== undefined)

/** Some providers send a flag as text, and Entra at times as "1". */
const isTrue = (flag: unknown) => /^(true|1)$/i.test(String(flag))

const isMultiTenant = (config: openid.Configuration) => config.serverMetadata().issuer.includes("{tenantid}")

async function configure(provider: Provider): Promise<openid.Configuration> {
  const { clientId } = provider
  const server = new URL("issuer" in provider ? provider.issuer : provider.token)
  // Plain HTTP is for a provider on this very machine only.
  const execute = ["127.0.0.1", "localhost", "[::1]"].includes(server.hostname) ? [openid.allowInsecureRequests] : []
  if ("issuer" in provider) {
    const config = await openid.discovery(server, clientId, undefined, authentication(provider), { execute })
    // A tenant can have tokens signed with a key of its own, and then chooses their claims.
    if (isMultiTenant(config)) openid.enableNonRepudiationChecks(config)
    return config
  }
  const metadata = { issuer: server.origin, authorization_endpoint: provider.authorize, token_endpoint: provider.token }
  const config = new openid.Configuration(metadata, clientId, undefined, authentication(provider))
  for (const allow of execute) allow(config)
  return config
}

function authentication(provider: Provider): openid.ClientAuth {
  const { clientId, clientSecret, secretIn } = provider
  // The library would also escape "-", "_" and ".", which many servers do not decode. X's documentation escapes nothing.
  const encode = "issuer" in provider ? encodeURIComponent : String
  return (server, client, body, headers) => {
    const takesHeader = server.token_endpoint_auth_methods_supported?.includes("client_secret_basic") ?? true
    const isInHeader = secretIn ? secretIn === "header" : takesHeader
    if (isInHeader) headers.set("authorization", `Basic ${btoa(`${encode(clientId)}:${encode(clientSecret)}`)}`)
    else openid.ClientSecretPost(clientSecret)(server, client, body, headers)
  }
}
