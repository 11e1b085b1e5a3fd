import { loadValidators, type Validators } from "@quoin/core"
import type { Boot } from "./boot.ts"

/** The validators of a screen's forms and plugins, which the server has compiled. */
export async function validatorsOf({ screen, validators }: Boot): Promise<Validators> {
  if (!("forms" in screen)) return new Map()
  const precompiled = await import(validators)
  return loadValidators([...screen.forms, ...("plugins" in screen ? screen.plugins : [])], precompiled.default)
}
