import type { LiveMessage } from "@quoin/core/changes"

interface Hearer {
  url(): string
  hear(messages: readonly LiveMessage[]): void
  lostTouch(): void
}

/** The server sends something every five seconds, so a connection that is silent for this long is dead. */
const SILENCE = 20_000
const [SOONEST, LATEST] = [250, 5000]

/**
 * Listens to the server for as long as the tab is shown. A hidden one lets go, since over HTTP/1.1 a browser has only six
 * connections to a site.
 */
export function listen(hearer: Hearer): void {
  let source: EventSource | undefined
  let timer: ReturnType<typeof setTimeout> | undefined
  let delay = SOONEST

  function connectIn(milliseconds: number): void {
    clearTimeout(timer)
    timer = setTimeout(connect, milliseconds)
  }

  function hangUp(): void {
    clearTimeout(timer)
    source?.close()
    if (source) hearer.lostTouch()
    source = undefined
  }

  function connect(): void {
    hangUp()
    if (document.hidden) return
    source = new EventSource(hearer.url())
    connectIn(SILENCE)
    source.onmessage = ({ data }) => {
      delay = SOONEST
      connectIn(SILENCE)
      hearer.hear(JSON.parse(data))
    }
    // The browser's own attempts would ask for the old address, and end at a proxy's first error page.
    source.onerror = () => {
      hangUp()
      connectIn(delay)
      delay = Math.min(2 * delay, LATEST)
    }
  }

  connect()
  document.addEventListener("visibilitychange", connect)
  addEventListener("online", connect)
  addEventListener("pagehide", hangUp)
}
