import { tidyEmail } from "./email.ts"
import { TIDY as LINKS } from "./links.ts"
import { asciiDigits, halfWidth } from "./unicode.ts"

/** Dates and times, whichever keyboard they were typed on. With the year first, a date can be read in only one way. */
function tidyTime(typed: string): string {
  const two = (digits: string) => digits.padStart(2, "0")
  return asciiDigits(halfWidth(typed))
    .replace(/[‐−ー]/g, "-")
    .trim()
    .replace(
      /^(\d{4})[-/.年](\d\d?)[-/.月](\d\d?)(?!\d)日?/,
      (_, year, month, day) => `${year}-${two(month)}-${two(day)}`,
    )
}

/** How a string of each format is tidied, alike as it is typed and as the API receives it. */
export const TIDY: { readonly [format: string]: (typed: string) => string } = {
  ...LINKS,
  email: tidyEmail,
  date: tidyTime,
  time: tidyTime,
  "date-time": tidyTime,
  "iso-time": tidyTime,
  "iso-date-time": tidyTime,
}
