import { type Policy, SCHEMAS } from "@quoin/engine"
import type { Site } from "@quoin/site"
import { PUBLIC_ROUTES, type PublicRoute } from "./public-routes.ts"
import type { Route } from "./route.ts"

const TEXT = { type: "string" }
const FILE = {
  type: "object",
  required: ["file"],
  properties: { file: { contentMediaType: "application/octet-stream" } },
}

const named = (name: string) => ({ $ref: `#/components/schemas/${name}` })
const json = (name: string) => ({ "application/json": { schema: named(name) } })
const PROBLEM = {
  description: "What went wrong",
  content: { "application/problem+json": { schema: named("problem") } },
}

/** The OpenAPI 3.1 document of the routes, and of the public ones. `base` is where the API is mounted. */
export function openApi(routes: readonly Route[], base: string, site: Site): object {
  const paths: Record<string, Record<string, object>> = {}
  for (const route of routes) {
    const [method, path] = route.at.replace(/:(\w+)/g, "{$1}").split(" ") as [string, string]
    paths[path] = { ...paths[path], [method.toLowerCase()]: operationOf(route, site.policy) }
  }
  for (const route of site.config.api === false ? [] : PUBLIC_ROUTES)
    paths[route.path] = { get: publicOperationOf(route, site) }
  return {
    openapi: "3.1.0",
    info: { title: `The API of ${site.config.name ?? "a Quoin site"}`, version: "1" },
    servers: [{ url: base }],
    security: [{ token: [] }],
    paths,
    components: { securitySchemes: { token: { type: "http", scheme: "bearer" } }, schemas: components() },
  }
}

function operationOf({ at, needs, summary, query = {}, body, answer, created }: Route, policy: Policy): object {
  const content = body === "upload" ? { "multipart/form-data": { schema: FILE } } : body && json(body)
  const result = answer && (answer.includes("/") ? { [answer]: {} } : json(answer))
  return {
    summary,
    "x-role": policy.ruleOf(needs).role,
    "x-permission": typeof needs === "string" ? needs : undefined,
    parameters: [
      ...[...at.matchAll(/:(\w+)/g)].map(([, name]) => ({ name, in: "path", required: true, schema: TEXT })),
      ...Object.entries(query).map(([name, description]) => ({ name, in: "query", description, schema: TEXT })),
    ],
    requestBody: content && { content },
    responses: { [answer ? (created ? 201 : 200) : 204]: { description: "Done", content: result }, default: PROBLEM },
  }
}

function publicOperationOf({ path, summary, query = {}, answer }: PublicRoute, site: Site): object {
  return {
    summary,
    servers: [{ url: site.config.url ?? "/" }],
    security: [],
    parameters: [
      ...[...path.matchAll(/{(\w+)}/g)].map(([, name]) => ({ name, in: "path", required: true, schema: TEXT })),
      ...Object.entries(query).map(([name, description]) => ({ name, in: "query", description, schema: TEXT })),
    ],
    responses: { 200: { description: "Found", content: json(answer) }, default: PROBLEM },
  }
}

/** The files in `schemas/` and their definitions, side by side, with their references to each other adjusted. */
function components(): object {
  const files = Object.entries(SCHEMAS).map(([file, schema]) => {
    const adjust = (key: string, value: unknown) => {
      if (key !== "$ref") return key === "$id" || key === "$schema" ? undefined : value
      // Trusted: these are Quoin's own schemas.
      return named(/(\w+)(\.schema\.json)?$/.exec(String(value))?.[1] ?? "").$ref
    }
    const { $defs, ...rest } = JSON.parse(JSON.stringify(schema, adjust))
    return { ...$defs, ...(file !== "api" && { [file]: rest }) }
  })
  return Object.assign({}, ...files)
}
