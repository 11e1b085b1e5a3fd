import type { Words } from "../i18n.ts"
import all from "./fr.json"

export const words: Words = all
