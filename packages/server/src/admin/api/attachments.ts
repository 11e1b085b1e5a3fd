import { rootOf } from "@quoin/admin"
import { type Files, permissionTo } from "@quoin/engine"
import { sendOriginal } from "../../originals.ts"
import { type Route, route } from "./route.ts"

/** The private files of entries, for each collection that takes any. */
export function attachmentRoutes({ site, pipeline }: Files): Route[] {
  const names = [...site.collections.values()].filter(({ attachments }) => attachments).map(({ name }) => name)
  return names.flatMap((name) => [
    route({
      at: `GET ${rootOf(name)}/:id/attachments`,
      needs: permissionTo("read", name),
      summary: "The entry’s private files",
      answer: "Attachments",
      run: async ({ id, quoin }) => ({ items: await quoin.attachments(name).list(id) }),
    }),
    route({
      at: `GET ${rootOf(name)}/:id/attachments/:file`,
      needs: permissionTo("read", name),
      summary: "One of them, byte for byte",
      answer: "application/octet-stream",
      async run({ id, quoin, request, response }) {
        const attachment = await quoin.attachments(name).get(id, String(request.params.file))
        await sendOriginal(pipeline, attachment, response)
      },
    }),
  ])
}
