import { msg } from "@quoin/core"
import { check, type Files, findMedia, formatsOf, previewsOf, Refusal } from "@quoin/engine"
import { sendOriginal } from "../../originals.ts"
import { CURSOR, type Route, route } from "./route.ts"
import { withUpload } from "./upload.ts"

const FOLDER = { folder: "The folder to put it in" }

export function mediaRoutes({ site, store, pipeline, renditions }: Files): Route[] {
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
      summary: "Add an image to the library",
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
      summary: "The library, the newest first",
      query: {
        kind: "“image” or “file”",
        folder: "Only what is in this folder",
        search: "Words to look for",
        ...CURSOR,
      },
      answer: "Library",
      run({ query: { kind, ...query }, quoin }) {
        if (kind && kind !== "image" && kind !== "file") throw new Refusal(400, msg`The kind is “image” or “file”.`)
        return quoin.media.list({ ...query, kind: (kind as "image" | "file") || undefined })
      },
    }),
    route({
      at: "PATCH /media/:id",
      needs: "media.manage",
      summary: "Change its name, folder or defaults. That is live at once",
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
      answer: "application/octet-stream",
      run: async ({ id, response }) => sendOriginal(pipeline, await findMedia(store, id), response),
    }),
    route({
      at: "GET /media/:id/preview",
      needs: "media.read",
      summary: "The whole picture, within 960×640",
      query: { size: "“small” for one within 320×320" },
      answer: "image/webp",
      async run({ id, query, request, response }) {
        const record = await findMedia(store, id)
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
