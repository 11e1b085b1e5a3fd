import type { Block, Content } from "./content.ts"
import { QuoinError, translatableOf } from "./errors.ts"
import { described, msg, term } from "./i18n.ts"
import { isObject, type JsonObject, pointerTo } from "./json.ts"
import type { Plugin, Plugins } from "./plugin.ts"
import type { Problem } from "./problem.ts"

/** What a plugin says of its data, and a page type or a collection of its fields. */
export type Versioning = Pick<Plugin, "version" | "migrations">

/** Throws if a step to the version is missing. `owner` is such as `Plugin "note"`. */
export function assertSteps(owner: string, { version = 1, migrations = {} }: Versioning): void {
  if (!Number.isInteger(version) || version < 1) throw new QuoinError(`${owner} needs a whole version from 1 up.`)
  for (let step = 2; step <= version; step++) {
    if (typeof migrations[step] === "function") continue
    throw new QuoinError(
      `${owner} is at version ${version} but has no step to ${step}. Add migrations: { ${step}: (data) => … }.`,
    )
  }
  const stray = Object.keys(migrations).find((step) => Number(step) > version || Number(step) < 2)
  if (stray)
    throw new QuoinError(
      `${owner} has a step to version ${stray} but is at ${version}. Steps are named for the version that they lead to.`,
    )
}

/** Throws if a plugin lacks a step to its version, or if a former type is another plugin's. */
export function assertMigrations(plugins: readonly Plugin[]): void {
  const owners = new Map(plugins.map(({ type }) => [type, type]))
  for (const plugin of plugins) {
    const { type, formerTypes = [] } = plugin
    assertSteps(`Plugin "${type}"`, plugin)
    for (const former of formerTypes) {
      if (owners.has(former))
        throw new QuoinError(
          `Plugin "${type}" names "${former}" as a former type, but plugin "${owners.get(former)}" has it.`,
        )
      owners.set(former, type)
    }
  }
}

export interface Migrated {
  /** The same object if no block has changed. */
  readonly content: Content
  readonly changed: number
  /** The blocks that could not be brought to their plugin's version. They are left exactly as they were. */
  readonly problems: readonly Problem[]
}

/** Brings every block to the type and the version that its plugin has now. */
export function migrateContent(plugins: Plugins, content: Content): Migrated {
  const heirs = new Map(
    [...plugins.values()].flatMap((plugin) => (plugin.formerTypes ?? []).map((type) => [type, plugin])),
  )
  const problems: Problem[] = []
  let changed = 0
  const migrate = (region: string) => (block: Block, index: number) => {
    const plugin = plugins.get(block.type) ?? heirs.get(block.type)
    if (!plugin || (plugin.type === block.type && (block.version ?? 1) === (plugin.version ?? 1))) return block
    try {
      const migrated = migrateBlock(plugin, block)
      changed++
      return migrated
    } catch (error) {
      const reason = translatableOf(error)
      const message = msg`“${term(plugin.title)}” could not be brought to version ${plugin.version ?? 1}: ${reason}`
      problems.push({ pointer: pointerTo(region, index), ...described(message), region, block: block.id })
      return block
    }
  }
  const regions = Object.entries(content).map(([region, blocks]) => [region, blocks.map(migrate(region))])
  return { content: changed ? Object.fromEntries(regions) : content, changed, problems }
}

function migrateBlock(plugin: Plugin, { version: from = 1, ...block }: Block): Block {
  const { type, version = 1 } = plugin
  return { ...block, type, data: migrateData(plugin, block.data, from), ...(version > 1 && { version }) }
}

/** Runs the steps that follow the version `from`. It throws if one fails. */
export function migrateData({ version = 1, migrations = {} }: Versioning, old: JsonObject, from: number): JsonObject {
  if (from > version) throw new QuoinError(msg`a newer version, ${from}, wrote it`)
  // A copy, so that a step may change its argument and still fail without harm.
  let data: unknown = JSON.parse(JSON.stringify(old))
  for (let step = from + 1; step <= version; step++) {
    data = migrations[step]?.(data as never)
    if (data instanceof Promise) {
      // Nobody waits for it, and so its failure would end the process.
      data.catch(() => {})
      throw new QuoinError(msg`the step to version ${step} is async, but has to return its data at once`)
    }
    if (!isObject(data)) throw new QuoinError(msg`the step to version ${step} returned no data`)
  }
  return JSON.parse(JSON.stringify(data))
}
