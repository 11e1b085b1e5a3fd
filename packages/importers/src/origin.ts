/** How what old content refers to is followed, and where its problems go. */
export interface Origin {
  /** The id of a picture in the library, if it can be had. */
  image(url: string): Promise<string | undefined>
  /** The same for a download. */
  file(url: string): Promise<string | undefined>
  /** What a link becomes on the new site. */
  link(url: string): Promise<string>
  /** The title of the page that such a link leads to. */
  titleOf(link: string): string | undefined
  /** Whether a link only shows a picture again, in whatever size. */
  showsPicture(link: string, picture: string): boolean
  /** Whether anything in the source links to this jump target. */
  isLinked(id: string): boolean
  warn(warning: string): void
  /** Counts something that is not imported. */
  skip(group: string, name: string, count?: number): void
}

/** As much of it as storing text needs. */
export type Reporting = Pick<Origin, "warn" | "skip" | "isLinked">
