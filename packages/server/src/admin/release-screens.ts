import { nameOf, permissionTo, STARTERS } from "@quoin/engine"
import type { Site } from "@quoin/site"
import { type Route, route } from "./api/route.ts"
import type { Shell } from "./shell.ts"

/** A release's own screen, and the one around its preview. */
export function releaseScreens(site: Site, shell: Shell): Route[] {
  const collections = [...site.collections.values()].filter(
    ({ name, drafts }) => drafts !== false && name !== STARTERS.name,
  )
  const all = [{ kind: "page", title: "Pages" }, ...collections.map((one) => ({ kind: one.name, title: nameOf(one) }))]

  const screen = (at: Route["at"], name: "release" | "releasePreview") =>
    route({
      at,
      needs: "releases.read",
      summary: "A screen",
      answer: "text/html",
      async run(call) {
        const release = await call.quoin.releases.get(call.id)
        const kinds = all
          .filter(({ kind }) => site.policy.allows(call.user, permissionTo("read", kind)))
          .map((one) => ({ ...one, mayWrite: site.policy.allows(call.user, permissionTo("write", one.kind)) }))
        await shell.send(call, release.title, { name, release, kinds })
      },
    })

  return [screen("GET /releases/:id", "release"), screen("GET /releases/:id/preview", "releasePreview")]
}
