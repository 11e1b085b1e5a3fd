import { messageOf, msg, type User } from "@quoin/core"
import { type Comments, type Editing, type Inputs, type Policy, Refusal, type Requirement } from "@quoin/engine"
import type { Offered, SiteData } from "@quoin/site"
import { jsonPieces, mapYielding, parseJson } from "@quoin/store"
import express, { type Request, type Response, Router } from "express"
import type { Answers } from "./answers.ts"

/** The user who is signed in, and the site as it is for them. */
export interface Caller {
  readonly user: User
  readonly quoin: SiteData
  readonly editing: Editing
  readonly comments: Comments
}

export interface Call<Body = unknown> extends Caller {
  readonly id: string
  /** The function that it is passed to checks it against its definition. */
  readonly body: Body
  readonly query: Readonly<Record<string, string | undefined>>
  readonly request: Request
  readonly response: Response
}

type BodyName = keyof Inputs | "upload" | undefined
type AnswerName = keyof Answers | `${string}/${string}` | undefined
type Soon<Value> = Value | Promise<Value>

/** A route of the admin. The routers and the OpenAPI document are made of these. */
export interface Route<Body extends BodyName = BodyName, Answer extends AnswerName = AnswerName> {
  /** Such as `GET /pages/:id`. */
  readonly at: `${"GET" | "POST" | "PATCH" | "DELETE"} /${string}`
  /** The engine enforces this in any case. Asking first spares reading the body of a request that would be refused. */
  readonly needs: Requirement
  readonly summary: string
  /** The parameters that it reads, each with what it means. */
  readonly query?: Readonly<Record<string, string>>
  /** A definition in `api.schema.json`, or `upload` for a file. */
  readonly body?: Body
  /** A definition too; or a media type, if `run` sends the answer itself. Without it the answer is a 204. */
  readonly answer?: Answer
  readonly created?: true
  readonly run: (
    call: Call<Body extends keyof Inputs ? Inputs[Body] : undefined>,
  ) => Answer extends keyof Answers ? Soon<Answers[Answer]> : unknown
}

/** Has the compiler check a route's `run` against the definitions that it names. */
export function route<Body extends BodyName = undefined, Answer extends AnswerName = undefined>(
  route: Route<Body, Answer>,
): Route {
  return route as unknown as Route
}

/** What an extension's screen, action or menu item takes. */
export function requirementOf({ role = "editor", permission }: Offered): Requirement {
  return permission ?? { role, siteWide: true }
}

export const SEARCH = { search: "Words to look for" }
export const ID = { id: "Only the one with this id, if there is one" }
export const CURSOR = { cursor: "The “next” of the previous answer" }

/** It expects a `Caller` in `response.locals.caller`. */
export function routerOf(policy: Policy, routes: readonly Route[]): Router {
  const router = Router()
  for (const route of routes) {
    const [method, path] = route.at.split(" ") as [string, string]
    const handle = async (request: Request, response: Response) => {
      const caller: Caller = response.locals.caller
      const objection = policy.objection(caller.user, route.needs)
      if (objection) throw new Refusal(403, objection)
      const body = route.body && route.body !== "upload" ? await readJson(request, response) : undefined
      const query = Object.fromEntries(Object.keys(route.query ?? {}).map((name) => [name, parameter(request, name)]))
      const answer = await route.run({ ...caller, id: String(request.params.id), body, query, request, response })
      if (!route.answer) return void response.status(204).end()
      if (!route.answer.includes("/")) await sendJson(response.status(route.created ? 201 : 200), answer)
    }
    router[method.toLowerCase() as "get"](path, handle)
  }
  return router
}

async function sendJson(response: Response, answer: unknown): Promise<void> {
  const pieces = await jsonPieces(answer)
  response.type("json")
  if (pieces.length === 1) return void response.send(pieces[0])
  await mapYielding(pieces, (piece) => response.write(piece))
  response.end()
}

function parameter(request: Request, name: string): string | undefined {
  const value = request.query[name]
  if (value === undefined || typeof value === "string") return value
  throw new Refusal(400, msg`Give the parameter “${name}” only once.`)
}

const readText = express.text({ limit: "20mb", type: ["json", "+json"] })

async function readJson(request: Request, response: Response): Promise<Inputs[keyof Inputs]> {
  if (request.is(["json", "+json"]) === false && request.get("content-length") !== "0") {
    throw new Refusal(415, msg`Send JSON, with the header Content-Type: application/json.`)
  }
  await new Promise((resolve, reject) =>
    readText(request, response, (error?: unknown) => (error ? reject(error) : resolve(null))),
  )
  // The surrounding application may have parsed it already.
  if (!request.body || typeof request.body !== "string") return request.body || {}
  try {
    if (!/^\s*[[{]/.test(request.body)) throw new SyntaxError("It is no object")
    return await parseJson(request.body)
  } catch (error) {
    throw new Refusal(400, msg`The body is not valid JSON: ${messageOf(error)}.`)
  }
}
