import { styleText } from "node:util"
import type { Fault } from "./faults.ts"

const COLOURS = { info: "reset", warning: "yellow", error: "red" } as const

const styled = (style: Parameters<typeof styleText>[0], text: string) =>
  process.stderr.isTTY && process.stderr.hasColors() ? styleText(style, text) : text

/** Prints a line with the time of day, and below it any details. */
export function say(level: keyof typeof COLOURS, text: string, ...details: (string | undefined)[]): void {
  const time = styled("dim", new Date().toTimeString().slice(0, 8))
  const label = level === "info" ? "" : `${styled(COLOURS[level], level)} `
  const below = details.flatMap((detail) => (detail ? detail.split("\n") : [])).map((line) => `  ${line}`)
  console.error([`${time} ${label}${text}`, ...below].join("\n"))
}

export function sayFault(
  { title, message, place, excerpt, stack }: Fault,
  level: keyof typeof COLOURS = "error",
): void {
  say(level, title, message, ...(place ? [place, excerpt] : [stack]))
}
