// Whether visitors saw a row. Each app names that in its own way.
import { isEmpty, type Tracked } from "../tracked.ts"
import { timeOf } from "../values.ts"
import type { DjangoMap } from "./map.ts"

const SHOWS = /^(is_)?(active|published|visible|public|live|enabled|online|approved)$|^(publish|show)$/
const HIDES =
  /^(is_)?(hidden|draft|deleted|removed|private|disabled|protected|archived|restricted|internal|unpublished)$|^(hide|password|deleted_(at|on)|(login|registration|auth)_required|requires?_login|(members?|staff|admin|subscribers?)_only|(allowed_|access_|view_|permitted_)?groups)$/
const STATUS = /^((publication|publish|publishing)_)?status$/
/** These names are also used for other things, such as the state in an address. So only a telling value counts. */
const STATE = /(^|_)(state|visibility|access|audience|stage)$/
const WITHHELD =
  /^(draft|hidden|inactive|private|unpublished|archived|pending|review|in_review|deleted|internal|restricted|protected|members?|staff)$/i
const PUBLIC = /^(published|publish|public|live|active|online|visible|p|pb)$/i
const START =
  /^(publication_date|publication_start(_date)?|start_publication|publish(ed)?_(on|at|date|from)|pub_date|date_published|go_live_at|(visible|show|display|active)_from)$/
const END =
  /^(publication_end(_date)?|end_publication|(publish(ed)?|visible|show|display|active)_(until|to)|unpublish_(on|at|date)|expir(y|ation)_date|expires?(_(at|on))?)$/

export interface Visibility {
  /** Why it was not shown, if it was not. */
  readonly reason?: string
  /** When it ends, if that is still to come. */
  readonly until?: string
}

export function visibilityOf(row: Tracked, live: DjangoMap["live"] = {}): Visibility {
  const reasons = [...row.keys()].map((name) => {
    if (!Object.hasOwn(live, name)) return reasonIn(row, name)
    return String(row.get(name)) === String(live[name]) ? undefined : `“${name}” is not what the map asks for`
  })
  const ends = [...row.keys()].filter((name) => END.test(name)).map((name) => timeOf(row.peek(name)))
  return { reason: reasons.find(Boolean), until: ends.find(Boolean) }
}

function reasonIn(row: Tracked, name: string): string | undefined {
  const isOff = (value: unknown) => !value || isEmpty(value) || /^(0|false)$/i.test(String(value))
  const now = new Date().toISOString()
  if (SHOWS.test(name) && (timeOf(row.peek(name)) ?? now) > now) return `“${name}” is still to come`
  if (SHOWS.test(name)) return isOff(row.get(name)) ? `“${name}” is off` : undefined
  if (HIDES.test(name)) return isOff(row.get(name)) ? undefined : `“${name}” is set`
  if (STATE.test(name) && WITHHELD.test(String(row.peek(name)))) return `“${name}” is “${row.get(name)}”`
  if (STATUS.test(name)) {
    const status = String(row.get(name) ?? "")
    if (!status || PUBLIC.test(status)) return undefined
    // What a number stands for is only in the app's code.
    return `“${name}” is “${status}”; if that means public, add "live": { "${name}": ${JSON.stringify(row.get(name))} } to the map`
  }
  if (END.test(name)) return (timeOf(row.get(name)) ?? now) < now ? `“${name}” has passed` : undefined
  if (!START.test(name)) return undefined
  // The date itself is still to be imported, or to be reported.
  const start = row.peek(name)
  if (start === null && name.includes("published")) return `“${name}” is empty`
  return (timeOf(start) ?? now) > now ? `“${name}” is still to come` : undefined
}

/** In a plugin, `status` is more often a look, such as that of a warning. */
export function visibilityOfPlugin(row: Tracked): Visibility {
  const status = row.peek("status")
  const isLook = row.has("status") && !WITHHELD.test(String(status))
  return visibilityOf(row, isLook ? { status: String(status) } : {})
}
