import { iconKey, iconKeys } from "@quoin/fields/icons"
import { among, type Check } from "./walk.ts"

const nameOf = (key: string) => key.replace(/(?<=.)(?=[A-Z])|(?<=[a-z])(?=\d)/g, "-").toLowerCase()

export const icon: Check = (name, place) =>
  typeof name !== "string" || iconKeys.includes(iconKey(name)) ? [] : among("icon", name, iconKeys.map(nameOf), place)
