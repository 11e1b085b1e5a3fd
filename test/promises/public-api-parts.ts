// What is public beside the exports: files, elements, routes and commands.
import { existsSync, readdirSync, readFileSync } from "node:fs"
import { join } from "node:path"
import { scratch, write } from "../support/folders.ts"
import { solid } from "../support/pictures.ts"
import { routesOf } from "../support/servers.ts"
import { startSite } from "../support/site.ts"
import type { Item } from "./public-api-items.ts"

export function filesOf(root: string): Item[] {
  const schemas = readdirSync(join(root, "schemas")).map((file) => `schemas/${file}`)
  const bundles = ["editor/browser/quoin-editor.js"].filter((file) => existsSync(join(root, "dist", file)))
  return [...schemas, ...bundles].map((file) => ({ name: `quoin/${file}` }))
}

function typeOfMember({ kind, type, parameters = [], return: result }) {
  if (kind !== "method") return type?.text.replace(/\s+/g, " ")
  const written = parameters.map(({ name, optional, type }) => `${name}${optional ? "?" : ""}: ${type?.text}`)
  return `(${written.join(", ")}) => ${result?.type.text ?? "unknown"}`
}

export function elementsOf(root: string): Item[] {
  const manifest = JSON.parse(readFileSync(join(root, "dist/editor/custom-elements.json"), "utf8"))
  const signs = Object.entries({ attributes: "", members: ".", events: "@" })
  return manifest.modules[0].declarations.flatMap((element) => [
    { name: `<${element.tagName}>`, deprecated: Boolean(element.deprecated) },
    ...signs.flatMap(([kind, sign]) =>
      (element[kind] ?? []).map((member) => ({
        name: `<${element.tagName}> ${sign}${member.name}`,
        detail: typeOfMember(member),
        readonly: member.readonly,
        deprecated: Boolean(member.deprecated),
      })),
    ),
  ])
}

/** Each of the site's own routes, with a path that it must answer. */
async function sitePaths({ api, publish, upload, inside }) {
  const image = (await upload(await solid("red").jpeg().toBuffer())).body
  const file = (await upload("Notes", "notes.txt", "/files")).body
  const main = [
    { type: "image", data: { image: { id: image.id, alt: "Red" } } },
    { type: "download", data: { file: file.id } },
  ]
  const page = await publish({ title: "Page", content: { main } })
  const markup = await inside("main", "/page/")
  const shared = (await api("POST", `/pages/${page.id}/share`)).body
  await api("POST", "/collections/keyed-urls", { fields: { key: "terms", link: { en: `page:${page.id}` } } })
  const note = (await api("POST", "/collections/notes", { title: "Note" })).body
  await api("POST", "/redirects", { from: "/old/", to: "/page/" })
  return {
    "/healthz": "/healthz",
    "/readyz": "/readyz",
    "/sitemap.xml": "/sitemap.xml",
    "/robots.txt": "/robots.txt",
    "/_api/pages/*path": "/_api/pages/page/",
    "/_api/search": "/_api/search?q=page",
    "/_api/tree": "/_api/tree",
    "/_api/menus/:key": "/_api/menus/main",
    "/_api/collections/:name": "/_api/collections/notes",
    "/_api/collections/:name/:id": `/_api/collections/notes/${note.id}`,
    "/_api/redirects": "/_api/redirects",
    "/_api/redirect": "/_api/redirect?from=/old/",
    "/_api/previews/:token": `/_api/previews/${shared.token}`,
    "/_auth/sign-in": "/_auth/sign-in",
    "/_go/:key": "/_go/terms",
    "/_preview/*token": /\/_preview\/.*/.exec(shared.url)?.[0],
    "/media/:rendition": /src="(\/media\/.*?)"/.exec(markup)?.[1],
    "/media/:id/*file": /href="(\/media\/.*?)"/.exec(markup)?.[1],
    "/static/*file": "/static/site.css",
  }
}

export async function routes(): Promise<Item[]> {
  const staticFolder = write(scratch(), { "site.css": "" })
  const collections = [{ name: "notes", api: true, drafts: false }]
  const site = await startSite({ collections, keyedUrls: true, signIn: { visitors: true }, staticFolder })
  const names = routesOf(site.quoin.admin).map(({ method, path }) => `${method} /admin${path}`)
  // The site's handler has no table of routes, so these are asked for.
  for (const [route, path] of Object.entries(await sitePaths(site))) {
    const response = path && (await site.visit(path))
    await response?.arrayBuffer()
    if ([200, 302].includes(response?.status)) names.push(`GET ${route}`)
  }
  return names.map((name) => ({ name }))
}

export const commandsOf = (command, name = "quoin") => [
  { name, command },
  ...command.commands.flatMap((inner) => commandsOf(inner, `${name} ${inner.name()}`)),
]

/** Commander has no mark of its own for this. */
const saysDeprecated = (description: string) => /\bdeprecated\b/i.test(description)

function argumentOf(argument) {
  const name = argument.name() + (argument.variadic ? "..." : "")
  return argument.required ? `<${name}>` : `[${name}]`
}

function itemsOfOption(command: string, { short, long, flags, description }): Item[] {
  const detail = /[<[].*/.exec(flags)?.[0]
  const deprecated = saysDeprecated(description)
  return [short, long].filter(Boolean).map((flag) => ({ name: `${command} ${flag}`, detail, deprecated }))
}

export const flagsOf = (program): Item[] =>
  commandsOf(program).flatMap(({ name, command }) => [
    {
      name,
      detail: command.registeredArguments.map(argumentOf).join(" "),
      deprecated: saysDeprecated(command.description()),
    },
    ...command.options.filter(({ hidden }) => !hidden).flatMap((option) => itemsOfOption(name, option)),
  ])
