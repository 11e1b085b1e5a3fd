import { compileSchema } from "@quoin/core/compile"
import { expect } from "vitest"

/** By token, since a later site may get the same port. */
const documents = new Map()
const validators = new Map()

/** Fails unless the API's own OpenAPI document has this answer for this route, with a schema that its body fits. */
export async function checkAgainstOpenApi(api: string, token: string, method: string, path: string, response, body) {
  const described =
    documents.get(token) ??
    fetch(`${api}/openapi.json`, { headers: { authorization: `Bearer ${token}` } }).then((all) => all.json())
  documents.set(token, described)
  const { paths, components } = await described
  const matches = (pattern) =>
    new RegExp(`^${pattern.replace("{path}", ".*").replace(/{\w+}/g, "[^/]+")}(\\?|$)`).test(path)
  // “/media/move” is a route of its own, and not “/media/{id}”.
  const route = paths[path.split("?")[0]] ?? paths[Object.keys(paths).find(matches)]
  const { responses } = route?.[method.toLowerCase()] ?? paths["/pages"].get
  const answer = response.ok ? responses[response.status] : responses.default
  expect(answer, `${method} ${path} may answer ${response.status}`).toBeDefined()
  if (response.status === 204) return
  const { schema } = answer.content[response.headers.get("content-type").split(";")[0]]
  if (!schema) return
  if (!validators.has(schema.$ref)) validators.set(schema.$ref, compileSchema({ ...schema, components }))
  expect(validators.get(schema.$ref)(body), `${method} ${path}`).toEqual([])
}
