import type { PluginOptions } from "@quoin/core"

/** What a site may change of any stock plugin: its name and look, and where it may go. */
export type Customization<Name extends string = string> = Partial<
  Omit<PluginOptions, "type" | "schema" | "sections">
> & {
  /** The name that blocks are stored under. */
  readonly type?: Name
}

/** A site's changes, with the plugin's own type unless they name another. The types of `quoin/client` follow that name. */
export function customized<Own extends string, Name extends string>(
  type: Own,
  custom: Customization<Name>,
): Omit<Customization, "type"> & { readonly type: string extends Name ? Own : Name } {
  return { type, ...custom } as never
}
