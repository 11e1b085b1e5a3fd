import { inEnglish, type Message } from "./i18n.ts"

/** A file that cannot be used as an image. The message is for the person who chose it. */
export class ImageError extends Error {
  override name = "ImageError"
  /** The template and the values of its message, for translating it. */
  readonly i18n: Message | undefined

  constructor(
    readonly reason: "unsupported" | "damaged" | "too-large",
    message: string | Message,
    options?: ErrorOptions,
  ) {
    super(typeof message === "string" ? message : inEnglish(message), options)
    this.i18n = typeof message === "string" ? undefined : message
  }
}
