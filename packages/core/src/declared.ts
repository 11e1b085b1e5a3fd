// What a site's definitions tell `quoin/client` about themselves. These are types alone, and no value ever has them.

/**
 * Facts under a key, such as `"block text"`. The key is optional, so that one definition can still take the place of
 * another, in a variable or a list. Without the `~`, TypeScript would refuse that for having no key in common.
 */
export type Declaration<Key extends string, Facts> = { readonly "~"?: never } & { readonly [_ in Key]?: Facts }

export interface Declaring<Declares extends object = object> {
  /** Carries the types that `quoin/client` infers; never set. */
  readonly "~declares"?: Declares
}

type AsParameter<One> = One extends Declaring<infer Declares> ? (declares: Declares) => void : never

/** The declarations of a union of definitions, as one. */
export type DeclaredBy<All> = AsParameter<All> extends (declares: infer Merged) => void ? Merged & object : never
