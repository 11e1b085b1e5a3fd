import { fullFormats } from "ajv-formats/dist/formats.js"
import { isEmail } from "./email.ts"
import { isSafeUrl, MAX_URL_LENGTH } from "./links.ts"

/** Room for a small `data:` URI. At some millions of characters, the expression overflows the stack. */
const MAX_URI_LENGTH = 1_000_000

type Check = (text: string) => boolean

function bounded(limit: number, format: unknown): Check {
  const check = format instanceof RegExp ? (text: string) => format.test(text) : (format as Check)
  return (text) => text.length <= limit && check(text)
}

// In `\S+(?::\S*)?@`, the password adds nothing to what matches, but is tried at every colon.
const { source, flags } = fullFormats.url as RegExp
const WEB_ADDRESS = new RegExp(source.replace(String.raw`(?::\S*)?@`, "@"), flags)

// No address has a space, and the expression would find that out anew after every `@`.
const isWebAddress: Check = (text) => !/\s/.test(text) && WEB_ADDRESS.test(text)

/** The string formats that validators check, on the server and in the browser alike. */
export const formats = {
  ...fullFormats,
  email: bounded(254, isEmail),
  url: bounded(MAX_URL_LENGTH, isWebAddress),
  uri: bounded(MAX_URI_LENGTH, fullFormats.uri),
  "uri-reference": bounded(MAX_URI_LENGTH, fullFormats["uri-reference"]),
  link: isSafeUrl,
  // Nothing that could end the declaration, so that a renderer can put it in a style attribute.
  color: /^(#([\da-f]{3,4}|[\da-f]{6}|[\da-f]{8})|[a-z]+|(rgba?|hsla?|hwb|(ok)?l(ab|ch))\([\w\s.,%/+-]+\))$/i,
}
