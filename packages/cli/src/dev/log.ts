import { AsyncLocalStorage } from "node:async_hooks"
import { subscribe } from "node:diagnostics_channel"
import type { ServerResponse } from "node:http"
import { type Logger, pino } from "pino"
import { FAULTS_HEADER, type Fault, faultOf } from "./faults.ts"
import { say, sayFault } from "./terminal.ts"

const MOST_FAULTS_IN_A_PAGE = 5

/** A log that is written for a person. An error that happens during a request also goes along with its answer. */
export function developmentLog(): Logger {
  const answering = new AsyncLocalStorage<{ response: ServerResponse; faults: Fault[] }>()
  subscribe("http.server.request.start", (message) => {
    answering.enterWith({ response: (message as { response: ServerResponse }).response, faults: [] })
  })

  function attach(fault: Fault): void {
    const { response, faults = [] } = answering.getStore() ?? {}
    const isRepeat = faults.some(({ message, place }) => message === fault.message && place === fault.place)
    if (!response || response.headersSent || isRepeat || faults.length >= MOST_FAULTS_IN_A_PAGE) return
    faults.push(fault)
    response.setHeader(FAULTS_HEADER, Buffer.from(JSON.stringify(faults)).toString("base64"))
  }

  function write(line: string): void {
    const { level, msg = "", err, ...values } = JSON.parse(line)
    const details = Object.entries(values).map(([name, value]) => `${name}: ${textOf(value)}`)
    const title = details.length ? `${msg} (${details.join(", ")})` : msg
    const kind = level >= 50 ? "error" : level >= 40 ? "warning" : "info"
    const fault: Fault | undefined = err && { ...err, title }
    if (fault) sayFault(fault, kind)
    else say(kind, title)
    if (fault) attach(fault)
  }

  return pino({ base: null, timestamp: false, serializers: { err: (error) => faultOf("", error) } }, { write })
}

const textOf = (value: unknown) => (typeof value === "string" ? value : JSON.stringify(value))
