/** A file that a visitor has sent with a form. Its bytes can be read until the request has been answered. */
export interface PostedFile {
  readonly name: string
  readonly size: number
  bytes(): Promise<Uint8Array>
}

/** The same, with what a form needs to check it. */
export interface ReceivedFile extends PostedFile {
  readonly field: string
  readonly head: Uint8Array
  /** Whether it was within the limits of one post. Of any other, only the size is known. */
  readonly isKept: boolean
}

/** The key of the files among a post's values. So code that expects texts there is never handed anything else. */
export const POSTED_FILES: unique symbol = Symbol.for("quoin.postedFiles")

/** What one post may hold. */
export const POST_LIMITS = { textBytes: 2 ** 20, fields: 1000, files: 20, fileBytes: 50e6 }
