import { msg } from "@quoin/core"
import { check, type Files, findMedia, findVersion, formatsOf, previewsOf, Refusal } from "@quoin/engine"
import type { MediaOrder } from "@quoin/store"
import { sendOriginal } from "../../originals.ts"
import { type Call, CURSOR, type Route, route } from "./route.ts"
import { withUpload } from "./upload.ts"

const FOLDER = { folder: "The folder to put it in" }
const VERSION = { version: "The id of an earlier version, for that one" }

export function mediaRoutes({ site, store, pipeline, renditions }: Files): Route[] {
  const fileOf = ({ id, query: { version } }: Call) =>
    version ? findVersion(store, id, version) : findMedia(store, id)
  // An item is found under both names.
  const item = (root: "/media" | "/images"): Route[] => [
    route({
      at: `GET ${root}/:id`,
      needs: "media.read",
      summary: "An item of the library",
      answer: "Media",
      run: ({ id, quoin }) => quoin.media.get(id),
    }),
    route({
      at: `DELETE ${root}/:id`,
      needs: "media.manage",
      summary: "Delete it for good; 409 with the uses if it has any",
      run: ({ id, quoin }) => quoin.media.delete(id),
    }),
  ]
  return [
    ...item("/media"),
    ...item("/images"),
    route({
      at: "POST /images",
      needs: "media.add",
      summary: "Add an image to the library. If that has it already, the answer is that item",
      query: FOLDER,
      body: "upload",
      answer: "Media",
      created: true,
      run: ({ request, query, quoin }) =>
        withUpload(request, (bytes, name) => quoin.media.addImage(bytes, name, query.folder)),
    }),
    route({
      at: "POST /files",
      needs: "media.add",
      summary: "Add a download to the library",
      query: FOLDER,
      body: "upload",
      answer: "Media",
      created: true,
      run: ({ request, query, quoin }) =>
        withUpload(request, (bytes, name) => quoin.media.addFile(bytes, name, query.folder)),
    }),
    route({
      at: "GET /media",
      needs: "media.read",
      summary: "The library",
      query: {
        kind: "“image” or “file”",
        folder: "Only what is in this folder",
        search: "Words to look for",
        sort: "“newest” unless given, or “oldest”, “name” or “largest”",
        ...CURSOR,
      },
      answer: "Library",
      run({ query: { kind, sort, ...query }, quoin }) {
        if (kind && kind !== "image" && kind !== "file") throw new Refusal(400, msg`The kind is “image” or “file”.`)
        return quoin.media.list({ ...query, kind: (kind as "image" | "file") || undefined, sort: sort as MediaOrder })
      },
    }),
    route({
      at: "PATCH /media/:id",
      needs: "media.manage",
      summary: "Change its name, folder, credit or defaults. That is live at once",
      body: "MediaChange",
      answer: "Media",
      run: ({ id, body, quoin }) => quoin.media.update(id, body),
    }),
    route({
      at: "POST /media/:id/replace",
      needs: "media.manage",
      summary: "Put another file in its place, wherever it is used",
      body: "upload",
      answer: "Media",
      run: ({ id, quoin, request }) => withUpload(request, (bytes, name) => quoin.media.replace(id, bytes, name)),
    }),
    route({
      at: "POST /media/move",
      needs: "media.manage",
      summary: "Put several items into a folder",
      body: "MediaMove",
      run: ({ body, quoin }) => quoin.media.move(body.ids, body.folder),
    }),
    route({
      at: "POST /media-folders",
      needs: "media.add",
      summary: "Make a folder",
      body: "NewFolder",
      answer: "NewFolder",
      created: true,
      run: async ({ body, quoin }) => ({ name: await quoin.media.addFolder(body.name) }),
    }),
    route({
      at: "DELETE /media-folders",
      needs: "media.manage",
      summary: "Delete an empty folder",
      query: { name: "The folder" },
      run: ({ query, quoin }) => quoin.media.deleteFolder(query.name ?? ""),
    }),
    route({
      at: "GET /media/:id/versions",
      needs: "media.read",
      summary: "What it was before each replacement, the latest first",
      answer: "MediaVersions",
      run: async ({ id, quoin }) => ({ items: await quoin.media.versions(id) }),
    }),
    route({
      at: "POST /media/:id/versions/:earlier/restore",
      needs: "media.manage",
      summary: "Bring an earlier version back, wherever it is used",
      answer: "Media",
      run: ({ id, quoin, request }) => quoin.media.restore(id, String(request.params.earlier)),
    }),
    route({
      at: "DELETE /media/:id/versions/:earlier",
      needs: "media.manage",
      summary: "Delete an earlier version for good",
      run: ({ id, quoin, request }) => quoin.media.deleteVersion(id, String(request.params.earlier)),
    }),
    route({
      at: "GET /media/:id/address",
      needs: "media.read",
      summary: "The URL at which anyone gets it",
      answer: "MediaAddress",
      run: async ({ id, quoin }) => ({ url: await quoin.media.address(id) }),
    }),
    route({
      at: "GET /media/:id/reach",
      needs: "media.manage",
      summary: "How many live pages and entries show it",
      answer: "MediaReach",
      run: ({ id, quoin }) => quoin.media.reach(id),
    }),
    route({
      at: "GET /media/:id/uses",
      needs: "media.read",
      summary: "The documents that use it",
      answer: "Uses",
      run: async ({ id, quoin }) => ({ items: await quoin.media.uses(id) }),
    }),
    route({
      at: "GET /media/:id/original",
      needs: "media.read",
      summary: "The file, byte for byte",
      query: VERSION,
      answer: "application/octet-stream",
      run: async (call) => sendOriginal(pipeline, await fileOf(call), call.response),
    }),
    route({
      at: "GET /media/:id/preview",
      needs: "media.read",
      summary: "The whole picture, within 960×640",
      query: { size: "“small” for one within 320×320", ...VERSION },
      answer: "image/webp",
      async run(call) {
        const { query, request, response } = call
        const record = await fileOf(call)
        if (record.kind !== "image") throw new Refusal(404, msg`“${record.name}” is not an image.`)
        const preview = previewsOf(pipeline, record)[query.size === "small" ? "small" : "large"]
        response.set({ "Cache-Control": "private, no-cache", ETag: `"${preview.name}"` })
        if (request.fresh) return response.status(304).end()
        await pipeline.make([preview])
        return response.type("image/webp").send(await pipeline.read(preview.name))
      },
    }),
    route({
      at: "POST /formats",
      needs: "media.read",
      summary: "The processors of each image format in a block, with those that functions choose",
      body: "FormatsQuery",
      answer: "Formats",
      async run({ body }) {
        const { block } = check("FormatsQuery", body)
        const draft = { title: "", content: { main: block ? [block] : [] } }
        const uses = (await renditions.plan(store, site.shapeOf("shared", draft), draft)).filter((use) => !use.failure)
        const entries = uses.map(({ field, source }) => {
          const formats = Object.entries(formatsOf(field, source))
          return [
            field.field,
            Object.fromEntries(formats.map(([name, one]) => [name, "processors" in one ? one.processors : one])),
          ]
        })
        return Object.fromEntries(entries)
      },
    }),
  ]
}
