import { QuoinError } from "@quoin/core"

export interface Client {
  readonly clientId: string
  readonly clientSecret: string
}

interface Named extends Client {
  /** It is part of the address to register with the provider: `…/oauth/KEY/callback`. */
  readonly key: string
  readonly title: string
}

/** An OpenID Connect provider, found by its issuer; or a plain OAuth 2 one, with its endpoints. */
export type Provider = Named & (OpenId | PlainOAuth)

interface OpenId {
  readonly issuer: string
  /** `openid email` unless given. With `profile` in it, users get their names from the provider. */
  readonly scope?: string
  /** How the secret is sent to the token endpoint. Unless given, in the header if the issuer says that it takes that. */
  readonly secretIn?: "header" | "body"
}

interface PlainOAuth {
  readonly authorize: string
  readonly token: string
  readonly profile: string
  readonly scope: string
  /** How the secret is sent to the token endpoint. */
  readonly secretIn: "header" | "body"
  /** Finds the address in the profile, if it is a verified one. Of a list, the first that has an account counts. */
  verifiedEmail(profile: { readonly [name: string]: unknown }): unknown
}

export function google(client: Client): Provider {
  const scope = "openid email profile"
  return { key: "google", title: "Google", issuer: "https://accounts.google.com", scope, secretIn: "body", ...client }
}

/**
 * Microsoft Entra ID. `tenant` is your directory's id, or `organizations`, `consumers` or `common` for anyone's. The app
 * must ask for the optional claims `email` and `xms_edov` in its ID token.
 */
export function microsoft({ tenant = "common", ...client }: Client & { readonly tenant?: string }): Provider {
  if (!/^[\w.-]+$/.test(tenant)) {
    throw new QuoinError(`“${tenant}” is no tenant of Microsoft’s. Give the “Directory (tenant) ID” of your app.`)
  }
  return {
    ...{ key: "microsoft", title: "Microsoft", ...client },
    issuer: `https://login.microsoftonline.com/${tenant}/v2.0`,
    // A token is sure to name its tenant only with `profile`.
    scope: "openid email profile",
    secretIn: "body",
  }
}

interface GitHubEmail {
  readonly email: string
  readonly primary: boolean
  readonly verified: boolean
}

/** Any verified address of the account counts, the primary one first: at work, people often add theirs as a second. */
export function github(client: Client): Provider {
  return {
    ...{ key: "github", title: "GitHub", ...client },
    authorize: "https://github.com/login/oauth/authorize",
    token: "https://github.com/login/oauth/access_token",
    profile: "https://api.github.com/user/emails?per_page=100",
    scope: "user:email",
    secretIn: "body",
    verifiedEmail(profile) {
      const addresses: GitHubEmail[] = Array.isArray(profile) ? profile : []
      return addresses
        .filter(({ email, verified }) => verified === true && !email.endsWith("@users.noreply.github.com"))
        .sort((a, b) => Number(b.primary) - Number(a.primary))
        .map(({ email }) => email)
    },
  }
}

export function x(client: Client): Provider {
  return {
    ...{ key: "x", title: "X", ...client },
    authorize: "https://x.com/i/oauth2/authorize",
    token: "https://api.x.com/2/oauth2/token",
    profile: "https://api.x.com/2/users/me?user.fields=confirmed_email",
    scope: "users.read tweet.read users.email",
    secretIn: "header",
    verifiedEmail: ({ data }) => (data as { confirmed_email?: string } | undefined)?.confirmed_email,
  }
}

/** Facebook does not say whether an address is verified. With `trustAddresses`, you take its word that all are. */
export function facebook({ trustAddresses, ...client }: Client & { readonly trustAddresses: true }): Provider {
  if (trustAddresses !== true) {
    throw new QuoinError(
      "Facebook does not say whether an address is verified. Pass trustAddresses: true to accept that.",
    )
  }
  // Without a version in the paths, the app's own applies.
  return {
    ...{ key: "facebook", title: "Facebook", ...client },
    authorize: "https://www.facebook.com/dialog/oauth",
    token: "https://graph.facebook.com/oauth/access_token",
    profile: "https://graph.facebook.com/me?fields=email",
    scope: "email",
    secretIn: "body",
    verifiedEmail: ({ email }) => email,
  }
}
