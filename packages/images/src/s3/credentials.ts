export interface S3Credentials {
  readonly accessKeyId: string
  readonly secretAccessKey: string
  /** Temporary credentials have one. */
  readonly sessionToken?: string
  /** Without it, the function that supplies them is called for every request. */
  readonly expiration?: Date
}

export type CredentialsProvider = () => S3Credentials | Promise<S3Credentials>

/** Credentials are renewed this long before they expire, so that they outlast a request and a clock that is off. */
const MARGIN = 300_000

/** Keeps what a site's function supplies for as long as it holds. */
export class CredentialsCache {
  readonly #provider: CredentialsProvider
  #current: S3Credentials | undefined
  #renewal: Promise<S3Credentials> | undefined

  constructor(provider: CredentialsProvider) {
    this.#provider = provider
  }

  async get(): Promise<S3Credentials> {
    const current = this.#current
    const remaining = current?.expiration ? new Date(current.expiration).getTime() - Date.now() : 0
    if (current && remaining > MARGIN) return current
    try {
      return await this.renew()
    } catch (error) {
      if (current && remaining > 0) return current
      throw error
    }
  }

  /** Requests at the same time share one call. */
  renew(): Promise<S3Credentials> {
    this.#renewal ??= this.#load().finally(() => {
      this.#renewal = undefined
    })
    return this.#renewal
  }

  async #load(): Promise<S3Credentials> {
    const credentials = await this.#provider()
    if (!credentials?.accessKeyId || !credentials.secretAccessKey) {
      throw new TypeError("its credentials function gave no accessKeyId or no secretAccessKey")
    }
    this.#current = credentials
    return credentials
  }
}
