import type { QuoinOptions } from "@quoin/server"
import { type Message, PATIENCE } from "./messages.ts"

/** A worker ends by itself when its primary is gone, so a message that fails needs no handling. */
export function tellPrimary(message: Message): void {
  process.send?.(message, () => {})
}

/** Has each change wait until the other workers have dropped what it outdates. */
export const joinWorkers: NonNullable<QuoinOptions["siblings"]> = (catchUp) => {
  const waiting = new Map<number, () => void>()
  let count = 0
  process.on("message", async (message: Message) => {
    if (message?.quoin === "know") waiting.get(message.id)?.()
    if (message?.quoin !== "catch-up") return
    // The regular poll logs a failure, and tries again.
    await catchUp().catch(() => {})
    tellPrimary({ quoin: "caught-up", change: message.change })
  })
  return async () => {
    const id = ++count
    await new Promise<void>((resolve) => {
      waiting.set(id, resolve)
      setTimeout(resolve, 2 * PATIENCE).unref()
      tellPrimary({ quoin: "changed", id })
    })
    waiting.delete(id)
  }
}
