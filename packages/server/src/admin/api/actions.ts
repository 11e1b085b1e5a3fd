import { msg } from "@quoin/core"
import { check, fieldRefusal } from "@quoin/engine"
import type { Host } from "@quoin/site"
import { type Route, requirementOf, route } from "./route.ts"

/** A route for each action that an extension provides. */
export function actionRoutes({ site, quoin }: Host): Route[] {
  return (["toolbar", "bulk"] as const).flatMap((place) =>
    site.registry.of(`${place}Actions`).map(({ name, value: action }) =>
      route({
        at: `POST /actions/${place}/${encodeURIComponent(name)}`,
        needs: requirementOf(action),
        summary: action.title,
        body: "Selection",
        answer: "Outcome",
        async run({ body, user, editing }) {
          const { kind, ids } = check("Selection", body)
          const isOffered = action.kinds.includes(kind) && site.hasKind(kind)
          if (!isOffered) throw fieldRefusal("/kind", msg`Choose one of: ${action.kinds.join(", ")}`)
          await editing.assertReadable(kind, ids)
          return (await action.run({ quoin, user, kind, ids })) ?? {}
        },
      }),
    ),
  )
}
