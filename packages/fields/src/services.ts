import type { Block, Message } from "@quoin/core"

/** A page or another document, as a picker lists it. */
export interface Listed {
  readonly id: string
  readonly title: string
  /** What tells it from others of the same title, such as its path. */
  readonly detail?: string
  /** Where it is edited. */
  readonly url?: string
  /** Where visitors see it. */
  readonly href?: string
}

/** An image or a download. A field shows as much of it as it is told. */
export interface Medium {
  readonly id: string
  readonly name?: string
  /** Of the upright picture. */
  readonly width?: number
  readonly height?: number
  /** The alternative text of a use that has none, and the point of interest that a use starts with. */
  readonly alt?: string
  readonly ppoi?: readonly [x: number, y: number]
  /** After an upload: what the user should know. */
  readonly note?: string
  /** The same, in the form that can be translated. */
  readonly noteI18n?: Message
}

export interface UploadOptions {
  readonly signal: AbortSignal
  /** Takes the share that has been sent, from 0 to 1. */
  readonly onProgress: (share: number) => void
}

/** What fields need from a server. The host passes these in; a field whose function is missing does without. */
export interface FieldServices {
  /** Stores an image. The message of an error that it throws is shown to the user. */
  uploadImage?(file: File, options: UploadOptions): Promise<Medium>
  /** The same for a download. */
  uploadFile?(file: File, options: UploadOptions): Promise<Medium>
  /** The URL of an upright picture of the whole image. With `"small"` it is for a thumbnail, where 320 pixels will do. */
  imagePreview?(id: string, size?: "small"): string
  /** Lets the user choose from a library. */
  pickMedium?(kind: "image" | "file"): Promise<Medium | undefined>
  findMedium?(id: string): Promise<Medium | undefined>
  /** The processors of each format of an image field, where the field's schema cannot say because a function chooses. */
  imageFormats?(field: HTMLElement): Promise<{ readonly [name: string]: readonly unknown[] } | undefined>
  /** The documents of a kind, such as `"page"`, that match what has been typed. */
  search?(kind: string, query: string): Promise<readonly Listed[]>
  /** One document, or `undefined` if it does not exist. */
  find?(kind: string, id: string): Promise<Listed | undefined>
  /** What a link can lead to, each with the link to store as its `id`. Without it, `search` is asked for pages. */
  searchLinks?(query: string): Promise<readonly Listed[]>
  /** What a link such as `page:ID` leads to, or `undefined` if that does not exist. Without it, `find` is asked. */
  findLink?(link: string): Promise<Listed | undefined>
  /** Stores blocks for many pages to use. It resolves to their id, or to `undefined` if the user thought better of it. */
  share?(blocks: readonly Block[]): Promise<string | undefined>
  /** Sets of blocks that the palette offers copies of. */
  readonly starters?: {
    /** Asked each time that a palette opens. The types of a starter's blocks, in their order, tell where it may go. */
    list(): Promise<readonly { readonly id: string; readonly title: string; readonly blockTypes: readonly string[] }[]>
    blocks(id: string): Promise<readonly Block[]>
    /** With it, a block's menu offers to save the selection. */
    save?(blocks: readonly Block[]): Promise<void>
  }
}
