import { described, inEnglish, type Message } from "./i18n.ts"
import { isObject } from "./json.ts"

/** An error whose message is meant for a person: commands print it without a stack trace. */
export class QuoinError extends Error {
  override name = "QuoinError"
  /** The template and the values of its message, if that has any. */
  readonly i18n: Message | undefined

  constructor(message: string | Message = "", options?: ErrorOptions) {
    super(inEnglish(message), options)
    this.i18n = described(message).i18n
  }
}

/** An edit that the content or its placement rules do not allow. */
export class EditError extends QuoinError {
  override name = "EditError"
}

/** The message of whatever was thrown. */
export function messageOf(error: unknown): string {
  return error instanceof Error ? error.message : String(error)
}

/** The same, in the form that can be translated. Any error may carry `i18n`, as those of the image pipeline do. */
export function translatableOf(error: unknown): Message {
  const i18n = error instanceof Error && "i18n" in error ? error.i18n : undefined
  return isMessage(i18n) ? i18n : { template: messageOf(error), values: [] }
}

function isMessage(value: unknown): value is Message {
  return isObject(value) && typeof value.template === "string" && Array.isArray(value.values)
}
