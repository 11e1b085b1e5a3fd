/**
 * `String#normalize`, in linear time. That sorts a letter's marks in quadratic time, so a run of more than any script has
 * is broken up with a joiner, as Unicode's stream-safe format does.
 */
export function normalized(text: string, form: "NFC" | "NFD" | "NFKD" = "NFC"): string {
  return text.replace(/[\p{M}\uff9e\uff9f]{31}/gu, "$&\u034f").normalize(form)
}
