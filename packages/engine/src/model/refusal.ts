import {
  type Conflict,
  type Message,
  msg,
  type Problem,
  QuoinError,
  type SpreadsheetReport,
  type Use,
} from "@quoin/core"
import { described, term } from "@quoin/core/words"

/** A request that is turned down, with nothing changed. The API answers it as a problem document. */
export class Refusal extends QuoinError {
  override name = "Refusal"

  constructor(
    readonly status: number,
    detail: string | Message,
    /** Further members of the problem document. */
    readonly members: {
      readonly errors?: readonly Problem[]
      readonly uses?: readonly Use[]
      readonly conflicts?: readonly Conflict[]
      readonly report?: SpreadsheetReport
    } = {},
  ) {
    super(detail)
  }
}

/** Whole sentences, one after the other. */
const sentences = (...values: Message[]): Message => ({
  template: values.map((_, index) => `{${index}}`).join(" "),
  values,
})

/** Throws if there are problems. The refusal names the first of them, and lists them all. */
export function refuseIfAny(errors: readonly Problem[], status = 422, lead?: Message): void {
  const [first] = errors
  if (!first) return
  const cause = first.i18n ?? term(first.detail)
  const placed = first.pointer ? msg`${cause} (at ${first.pointer})` : cause
  const rest = errors.length - 1
  const detail = rest ? sentences(asSentence(placed), msg`Further problems: ${rest}.`) : asSentence(placed)
  throw new Refusal(status, lead ? sentences(lead, detail) : detail, { errors })
}

export function fieldRefusal(pointer: string, detail: Message, status = 422): Refusal {
  return new Refusal(status, asSentence(detail), { errors: [{ pointer, ...described(detail) }] })
}

const asSentence = (detail: Message): Message => ({ template: "{0}.", values: [detail] })
