/** Gives what the forms of a folded word have in common: “hut” for “huts”. */
export type Stemmer = (word: string) => string

/** Each is loaded when its language is first indexed or searched. */
const STEMMERS: Record<string, () => Promise<{ stemmer: Stemmer }>> = {
  da: () => import("@orama/stemmers/danish"),
  de: async () => {
    const { stemmer } = await import("@orama/stemmers/german")
    // Those without umlauts on their keyboard type “Huette”.
    return { stemmer: (word) => stemmer(word.replace(/([aou])e/g, "$1")) }
  },
  en: async () => {
    const { stemmer } = await import("@orama/stemmers/english")
    return { stemmer: (word) => (word === "news" ? word : stemmer(word)) }
  },
  es: () => import("@orama/stemmers/spanish"),
  fi: () => import("@orama/stemmers/finnish"),
  fr: () => import("@orama/stemmers/french"),
  it: () => import("@orama/stemmers/italian"),
  nb: () => import("@orama/stemmers/norwegian"),
  nl: () => import("@orama/stemmers/dutch"),
  no: () => import("@orama/stemmers/norwegian"),
  pt: () => import("@orama/stemmers/portuguese"),
  ru: () => import("@orama/stemmers/russian"),
  sv: () => import("@orama/stemmers/swedish"),
}

/** Shorter words would lose too much: “has” is no plural of “ha”. */
const MIN_LENGTH = 4

/** It remembers its answers, so it is for one text or one search. In a language without rules, each word is its own stem. */
export async function stemmerFor(language: string): Promise<Stemmer> {
  const [code = ""] = language.toLowerCase().split("-")
  const { stemmer } = (await STEMMERS[code]?.()) ?? {}
  const stems = new Map<string, string>()
  return (word) => {
    if (!stemmer || word.length < MIN_LENGTH) return word
    if (!stems.has(word)) stems.set(word, stemmer(word).toLowerCase() || word)
    return stems.get(word) as string
  }
}
