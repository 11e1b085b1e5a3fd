export { type Boot, type DocumentScreen, type KindFacts, rootOf, type Screen, type SearchResult } from "./boot.ts"

/** The folder of the built application. Its `scripts.json` lists the files that load `first`, from the entry on, and `later`. */
export const browserFolder = new URL("./browser/", import.meta.url)
