/**
 * `String#normalize`, in linear time. That sorts a letter's marks in quadratic time, so a run of more than any script has
 * is broken up with a joiner, as Unicode's stream-safe format does.
 */
export function normalized(text: string, form: "NFC" | "NFD" | "NFKD" = "NFC"): string {
  return text.replace(/[\p{M}\uff9e\uff9f]{31}/gu, "$&\u034f").normalize(form)
}

/** Writes the wide letters, digits, signs and spaces of East Asian keyboards as ASCII. */
export function halfWidth(text: string): string {
  return text.replace(/[\uff01-\uff5e\u3000]/g, (wide) => wide.normalize("NFKC"))
}

/** Where the digits start in the Arabic, Persian, Devanagari, Bengali and Thai scripts, and the full-width ones. */
const ZEROS = [0x660, 0x6f0, 0x966, 0x9e6, 0xe50, 0xff10]

export function asciiDigits(text: string): string {
  return text.replace(/[^\P{Nd}0-9]/gu, (digit) => {
    const values = ZEROS.map((zero) => digit.charCodeAt(0) - zero)
    return String(values.find((value) => value >= 0 && value < 10) ?? digit)
  })
}
