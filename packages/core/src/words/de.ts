import type { Words } from "../i18n.ts"
import all from "./de.json"

export const words: Words = all
