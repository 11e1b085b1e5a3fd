import type { Message } from "./i18n.ts"

/** Something wrong with a value, in a content manager's words. */
export interface Problem {
  /** A JSON Pointer into the value that was checked. */
  readonly pointer: string
  /** In English. */
  readonly detail: string
  /** The template and the values of `detail`, if that has any. */
  readonly i18n?: Message
  /** In content: the region and the block concerned, and the pointer into that block's data. */
  readonly region?: string
  readonly block?: string
  readonly field?: string
}

/** Gives every problem of a value; none if it is valid. */
export type Validator = (value: unknown) => readonly Problem[]
