import type { PluginOptions } from "@quoin/core"

/** What a site may change of any stock plugin: its name and look, and where it may go. */
export type Customization<Name extends string = string> = Partial<
  Omit<PluginOptions, "type" | "schema" | "sections">
> & {
  /** The name that blocks are stored under. */
  readonly type?: Name
}
