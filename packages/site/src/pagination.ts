// The types of `context.paginate()`.

/** A whole list, or a function that gives a part of one, as `find` does. */
export type Listing<Item> =
  | readonly Item[]
  | ((range: {
      readonly offset: number
      readonly limit: number
    }) => Promise<{ readonly items: readonly Item[]; readonly total: number }>)

export interface NumberedLink {
  readonly number: number
  readonly url: string
  readonly current: boolean
  /** Whether numbers are left out before this one. */
  readonly afterGap: boolean
}

/** One page of a list. */
export interface Paginated<Item> {
  readonly items: readonly Item[]
  /** How many items all pages have together. */
  readonly total: number
  /** This page's number, from 1 on. */
  readonly number: number
  /** How many pages there are. An empty list has one. */
  readonly pages: number
  /** The URLs of the pages beside this one, where there are any. */
  readonly previous: string | undefined
  readonly next: string | undefined
  /** To the first page, the last, and those near this one. There are none if the list fits on one page. */
  readonly links: readonly NumberedLink[]
}
