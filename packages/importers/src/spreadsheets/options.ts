import { msg } from "@quoin/core"
import { Refusal } from "@quoin/engine"

export interface SpreadsheetOptions {
  /** The name of a collection, or `redirects`. */
  readonly into: string
  /** Reports what would happen, and changes nothing. */
  readonly dryRun?: boolean
  /** Publishes the entries of all rows, except those whose `status` says otherwise. */
  readonly publish?: boolean
  /** The index by which a row finds its entry. Without it, the `id` and the unique fields are tried. */
  readonly key?: string
  /** The field for a column's title, where that does not name it. `null` leaves a column out. */
  readonly columns?: { readonly [title: string]: string | null }
  /** For times that name none, such as `Europe/Zurich`. That of this process unless given. */
  readonly timeZone?: string
  /** These four are needed only if the file leaves them open. */
  readonly encoding?: string
  readonly sheet?: string
  readonly decimal?: "point" | "comma"
  readonly dateOrder?: "dmy" | "mdy"
}

export function checkOptions({ decimal, dateOrder, timeZone }: SpreadsheetOptions): void {
  const among = (given: string | undefined, known: readonly string[]) => {
    if (given === undefined || known.includes(given)) return
    throw new Refusal(400, msg`“${given}” is none of these: ${known.join(", ")}.`)
  }
  among(decimal, ["point", "comma"])
  among(dateOrder, ["dmy", "mdy"])
  try {
    new Intl.DateTimeFormat("en", { timeZone })
  } catch {
    throw new Refusal(400, msg`There is no time zone “${timeZone ?? ""}”. Use a name such as Europe/Zurich.`)
  }
}
