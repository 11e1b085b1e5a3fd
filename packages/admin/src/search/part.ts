import type { Part, PartHost } from "../document/part.ts"
import { searchButton } from "./button.ts"

export const searchPart = (host: PartHost): Part => ({ masthead: () => searchButton(host) })
