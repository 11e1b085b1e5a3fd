import { type JsonSchema, type Message, msg, QuoinError } from "@quoin/core"
import {
  extensionOf,
  KNOWN_EXTENSIONS,
  POST_LIMITS,
  type PostedFile,
  type ReceivedFile,
  typesStarting,
  typeWithExtension,
} from "@quoin/core/forms"
import { type TUnsafe, Type } from "typebox"

export interface UploadOptions {
  readonly title?: string
  readonly description?: string
  /** The types of file, by how their names end: `["pdf", "jpg"]`. Documents and photos unless given. */
  readonly accept?: readonly string[]
  /** For each file. 10 unless given, and at most 50. */
  readonly maxMegabytes?: number
  /** 1 unless given, and at most 20. */
  readonly maxFiles?: number
}

type Limits = Required<Pick<UploadOptions, "accept" | "maxMegabytes" | "maxFiles">>

export const DEFAULT_LIMITS: Limits = {
  accept: ["pdf", "docx", "doc", "odt", "rtf", "txt", "jpg", "png", "heic", "webp"],
  maxMegabytes: 10,
  maxFiles: 1,
}
export const MAX_MEGABYTES = POST_LIMITS.fileBytes / 1e6

/** The schema of a file field in a form for visitors. Its value is a list of files, which have been checked. */
export function upload(options: UploadOptions = {}): TUnsafe<readonly PostedFile[]> {
  const { title, description, maxMegabytes = DEFAULT_LIMITS.maxMegabytes, maxFiles = DEFAULT_LIMITS.maxFiles } = options
  const accept = (options.accept ?? DEFAULT_LIMITS.accept).map((ending) => extensionOf(`.${ending}`))
  const unknown = accept.find((extension) => !typeWithExtension(extension))
  if (unknown !== undefined || !accept.length) {
    throw new QuoinError(
      `A file field cannot check files of the type "${unknown ?? ""}". It knows: ${KNOWN_EXTENSIONS.join(", ")}.`,
    )
  }
  if (!(maxMegabytes > 0 && maxMegabytes <= MAX_MEGABYTES && maxFiles >= 1 && maxFiles <= POST_LIMITS.files)) {
    throw new QuoinError(`A file field takes from 1 to ${POST_LIMITS.files} files, of at most ${MAX_MEGABYTES} MB.`)
  }
  const limits: Limits = { accept, maxMegabytes, maxFiles }
  return Type.Unsafe({ format: "upload", title, description, limits, messages: { required: "Choose a file" } })
}

export const isUpload = ({ format }: JsonSchema): boolean => format === "upload"

export const limitsOf = ({ limits }: JsonSchema): Limits => (limits as Limits | undefined) ?? DEFAULT_LIMITS

const typesOf = ({ accept }: Limits) => [...new Set(accept.flatMap((one) => typeWithExtension(one) ?? []))]
const listed = ({ accept }: Limits) => accept.join(", ").toUpperCase()

/** For the attribute `accept`. */
export function acceptedBy(schema: JsonSchema): string {
  const extensions = typesOf(limitsOf(schema)).flatMap((type) => type.extensions)
  return extensions.map((extension) => `.${extension}`).join(",")
}

/** What visitors are told before they choose. */
export function hintFor(schema: JsonSchema): Message {
  const limits = limitsOf(schema)
  return limits.maxFiles > 1
    ? msg`${listed(limits)}; up to ${limits.maxFiles} files of ${limits.maxMegabytes} MB each.`
    : msg`${listed(limits)}; up to ${limits.maxMegabytes} MB.`
}

export function problemsWith(files: readonly ReceivedFile[], schema: JsonSchema): Message[] {
  const limits = limitsOf(schema)
  const { maxFiles } = limits
  if (files.length > maxFiles) return [maxFiles > 1 ? msg`Choose at most ${maxFiles} files` : msg`Choose only one file`]
  return files.flatMap((file) => problemWith(file, limits) ?? [])
}

function problemWith({ name, size, head, isKept }: ReceivedFile, limits: Limits): Message | undefined {
  const accepted = typesOf(limits)
  const named = accepted.find(({ extensions }) => extensions.includes(extensionOf(name)))
  if (!named) return msg`“${name}” is not of a type that can be sent here: ${listed(limits)}`
  if (!size) return msg`“${name}” is empty`
  if (size > limits.maxMegabytes * 1e6) return msg`“${name}” is too large. The limit is ${limits.maxMegabytes} MB`
  if (!isKept) return msg`One form can take up to ${POST_LIMITS.files} files, and ${MAX_MEGABYTES} MB in all`
  // Phones and browsers save pictures under the wrong ending.
  const isImage = ({ mediaType }: { mediaType: string }) => mediaType.startsWith("image/")
  const fitting = isImage(named) ? accepted.filter(isImage) : [named]
  if (typesStarting(head).some((type) => fitting.includes(type))) return undefined
  return msg`“${name}” is damaged, or is not the type of file that its name says`
}

/** No page can put a file back into its field. */
export const chooseAgain = (names: readonly string[]): Message =>
  msg`Nothing has been sent yet. Choose “${names.join(", ")}” again`
