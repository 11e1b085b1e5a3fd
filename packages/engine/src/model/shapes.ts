import {
  type ContentModel,
  createModel,
  type JsonSchema,
  link,
  type PageType,
  type Plugin,
  type Validator,
} from "@quoin/core"
import { compileSchema } from "@quoin/core/compile"
import { assertSteps, upgradeSchema, type Versioning } from "@quoin/core/forms"
import { image } from "@quoin/images"
import type { CollectionModel } from "./collection.ts"

/** What a draft is edited and checked against. */
export interface Shape {
  /** Tells the shapes of a site apart, and from its plugins. */
  readonly type: string
  readonly model: ContentModel
  /** Describes the draft's properties other than its content. One that is null counts as absent. */
  readonly schema: JsonSchema
  readonly validate: Validator
  /** Of the draft's `fields`. */
  readonly versioning: Versioning
}

const SHARE = { processors: ["default", ["crop", [1200, 630]]], type: "jpeg" } as const

/** The properties of a page that are edited in a form and may hold links and images. */
export function pageSchema({ schema }: PageType): JsonSchema {
  // The id keeps the references within the site's schema pointing into it.
  const fields = schema && { $id: "fields", type: "object", title: "Details", ...upgradeSchema(schema) }
  const properties = {
    ...(fields && { fields }),
    description: { type: "string", format: "multiline", description: "Shown by search engines and link previews." },
    image: image({ title: "Image for social media", formats: { share: SHARE } }),
    noindex: {
      type: "boolean",
      title: "Hide from search engines",
      description: "Visitors who have the address can still open the page.",
    },
    redirect: link({ title: "Redirect to", description: "Visitors are sent there instead of seeing this page." }),
  }
  return upgradeSchema({ type: "object", properties })
}

export function shapeOf(
  type: string,
  model: ContentModel,
  schema: JsonSchema,
  owner: string,
  versioning: Versioning,
): Shape {
  assertSteps(`The ${owner}`, versioning)
  return { type, model, schema, versioning, validate: compileSchema(schema, [], `The schema of ${owner}`) }
}

export function entrySchema({ schema }: CollectionModel): JsonSchema {
  return upgradeSchema({
    type: "object",
    properties: schema && { fields: { $id: "fields", type: "object", ...upgradeSchema(schema) } },
  })
}

/** The rules that plugins have for a page and its regions do not bind the blocks of an entry. */
export function entryModel(plugins: readonly Plugin[], { regions = [] }: CollectionModel): ContentModel {
  return createModel(
    plugins.map(({ regions: _, min: __, ...plugin }) => plugin),
    regions,
  )
}
