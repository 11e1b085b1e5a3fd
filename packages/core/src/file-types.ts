/** A type of file, known by how its name ends and how its bytes start. */
export interface KnownFile {
  readonly extensions: readonly string[]
  readonly mediaType: string
  /** Tested on the first bytes, each read as one character. */
  readonly start: RegExp
}

/** How many of a file's first bytes tell its type. */
export const HEAD_BYTES = 16_384

const known = (extensions: string, mediaType: string, start: string): KnownFile => ({
  extensions: extensions.split(" "),
  mediaType,
  start: new RegExp(start, "s"),
})

const ZIP = "^PK\x03\x04"
const OLD_OFFICE = "^\xd0\xcf\x11\xe0"
const RTF = "^\\{\\\\rtf"
/** With a password, it is wrapped in the old format. */
const OFFICE = `${ZIP}.*(\\[Content_Types]|_rels/|docProps/|word/|xl/|ppt/)|${OLD_OFFICE}`
const OPEN_DOCUMENT = `${ZIP}.*(opendocument|META-INF/|content\\.xml)`
/** UTF-16, or free of the control characters that no text has. */
const TEXT = "^(\xff\xfe|\xfe\xff|[^\0-\x08\x0e-\x19\x1c-\x1f]*$)"
const MP4 = "^.{4}ftyp"
const MATROSKA = "^\x1a\x45\xdf\xa3"
const OOXML = "application/vnd.openxmlformats-officedocument"

/** Where several start alike, the narrower comes first. */
const KNOWN: readonly KnownFile[] = [
  known("jpg jpeg jfif", "image/jpeg", "^\xff\xd8\xff"),
  known("png", "image/png", "^\x89PNG"),
  known("gif", "image/gif", "^GIF8[79]a"),
  known("webp", "image/webp", "^RIFF.{4}WEBP"),
  known("avif", "image/avif", `${MP4}avi[fs]`),
  known("heic heif", "image/heic", `${MP4}(hei[cxms]|hev[cx]|m[is]f1)`),
  known("tif tiff", "image/tiff", "^(II[*+]\0|MM\0[*+])"),
  known("zip", "application/zip", ZIP),
  known("docx", `${OOXML}.wordprocessingml.document`, OFFICE),
  known("xlsx", `${OOXML}.spreadsheetml.sheet`, OFFICE),
  known("pptx", `${OOXML}.presentationml.presentation`, OFFICE),
  known("odt", "application/vnd.oasis.opendocument.text", OPEN_DOCUMENT),
  known("ods", "application/vnd.oasis.opendocument.spreadsheet", OPEN_DOCUMENT),
  known("odp", "application/vnd.oasis.opendocument.presentation", OPEN_DOCUMENT),
  known("rtf", "application/rtf", RTF),
  known("doc", "application/msword", `${OFFICE}|${RTF}`),
  known("xls", "application/vnd.ms-excel", OFFICE),
  known("ppt", "application/vnd.ms-powerpoint", OFFICE),
  // Readers look for the header in the first kilobyte. What a program starts with is no such litter.
  known("pdf", "application/pdf", "^(?!MZ|\x7fELF|\\s*<).{0,1024}%PDF-"),
  known("aac", "audio/aac", "^(ID3[\x02-\x04]|ADIF|\xff[\xf0\xf1\xf8\xf9])"),
  known("mp3", "audio/mpeg", "^\0*(ID3[\x02-\x04]|\xff[\xe2\xe3\xf2-\xf5\xfa-\xfd])"),
  known("m4a m4b", "audio/mp4", MP4),
  known("wav", "audio/wav", "^(RIFF|RF64).{4}WAVE"),
  known("flac", "audio/flac", "^(fLaC|ID3[\x02-\x04])"),
  known("ogg oga opus", "audio/ogg", "^OggS"),
  known("ogv", "video/ogg", "^OggS"),
  known("mp4 m4v", "video/mp4", MP4),
  known("mov", "video/quicktime", "^.{4}(ftyp|moov|mdat|wide|free|skip)"),
  known("webm", "video/webm", MATROSKA),
  known("weba", "audio/webm", MATROSKA),
  known("mkv", "video/x-matroska", MATROSKA),
  known("avi", "video/x-msvideo", "^RIFF.{4}AVI "),
  known("mpg mpeg", "video/mpeg", "^\0\0\x01[\xb3\xba]"),
  known("txt md", "text/plain", TEXT),
  known("csv", "text/csv", TEXT),
]

export const KNOWN_EXTENSIONS: readonly string[] = KNOWN.flatMap(({ extensions }) => extensions)

/** In lower case and without the dot; empty if the name has none. */
export function extensionOf(name: string): string {
  const dot = name.lastIndexOf(".")
  return dot < 0
    ? ""
    : name
        .slice(dot + 1)
        .trim()
        .toLowerCase()
}

export function typeWithExtension(extension: string): KnownFile | undefined {
  return KNOWN.find(({ extensions }) => extensions.includes(extension))
}

/** All the types that a file with these first bytes may have. */
export function typesStarting(head: Uint8Array): KnownFile[] {
  const text = String.fromCharCode(...head.subarray(0, HEAD_BYTES))
  return KNOWN.filter(({ start }) => start.test(text))
}
