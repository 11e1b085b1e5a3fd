import { asciiDigits, normalized } from "./unicode.ts"

/** Marks that people leave out. Those of Indic scripts, Thai and Japanese make other words, and are not among them. */
const OPTIONAL_MARKS = new RegExp(
  [
    "[\\u0300-\\u036f\\u1ab0-\\u1aff\\u1dc0-\\u1dff\\ufe20-\\ufe2f]", // accents
    "(?=\\p{M})[\\u0590-\\u074f\\u08a0-\\u08ff]", // the vowel signs of Hebrew, Arabic and Syriac
    "\\u0640", // the tatweel, which only stretches a word
    "[ʻʼʾʿ]", // glottal stops, as in Hawaiʻi
    "(?!\\u200b)\\p{Default_Ignorable_Code_Point}", // a space without width still parts words
  ].join("|"),
  "gu",
)

/** What is typed for letters that Unicode does not take apart. */
const TYPED_AS = {
  ae: "æ",
  b: "ƀɓ",
  d: "đðɗɖ",
  e: "əǝɛ",
  f: "ƒ",
  g: "ǥ",
  h: "ħ",
  i: "ıɨ",
  k: "ƙĸ",
  l: "ł",
  n: "ŋɲ",
  o: "øɔ",
  oe: "œ",
  ss: "ß",
  t: "ŧ",
  th: "þ",
  u: "ʉ",
  y: "ƴ",
  z: "ƶ",
  "'": "‘’",
  σ: "ς",
  // Arabic and Persian keyboards give different forms of these.
  "\u0627": "\u0671",
  "\u0643": "\u06a9",
  "\u064a": "\u0649\u06cc",
}

const PLAIN = new Map(Object.entries(TYPED_AS).flatMap(([plain, all]) => [...all].map((letter) => [letter, plain])))

/** A text as every search compares it: without letter case, width, accents and optional vowel signs. */
export function foldText(text: string): string {
  if (!/[^\0-~]/.test(text)) return text.toLowerCase()
  const bare = normalized(text, "NFKD").toLowerCase().replace(OPTIONAL_MARKS, "")
  return normalized(asciiDigits(bare).replace(/[^\0-~]/g, (letter) => PLAIN.get(letter) ?? letter))
}

/** A text without its letter case, so that `İZMİR` is `izmir` and `STRASSE` is `straße`. Accents stay. */
export function foldCase(text: string): string {
  const lower = text.toLowerCase().toUpperCase().toLowerCase()
  return normalized(lower.replaceAll("i\u0307", "i").replaceAll("ς", "σ"))
}
