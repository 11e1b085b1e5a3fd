import { type Block, blocksOf, type Content } from "./content.ts"
import { described, msg } from "./i18n.ts"
import { pointerTo } from "./json.ts"
import type { ContentModel } from "./model.ts"
import { violationsOf } from "./placement.ts"
import type { BlockNode } from "./plugin.ts"
import type { Problem, Validator } from "./problem.ts"
import { sectionTree } from "./sections.ts"

/** The validator of each plugin's data, by type. */
export type Validators = ReadonlyMap<string, Validator>

/**
 * Every problem that stands between the content and publishing it. Blocks that visitors never see have none: hidden
 * ones, those of a removed plugin and those in an undeclared region.
 */
export function validateContent(model: ContentModel, content: Content, validators: Validators): Problem[] {
  const problems: Problem[] = []
  for (const region of model.regions.keys()) {
    for (const node of sectionTree(model.plugins, blocksOf(content, region)).nodes) {
      const { block, start, hidden } = node
      const validator = validators.get(block.type)
      if (!validator || hidden) continue
      const invalid = problemsOf(block.data, validator)
      for (const problem of invalid.length ? invalid : checkBlock(node)) {
        const field = problem.pointer
        problems.push({
          ...problem,
          pointer: `${pointerTo(region, start)}/data${field}`,
          region,
          block: block.id,
          field,
        })
      }
    }
  }
  for (const { kind, key: _key, excess: _excess, ...problem } of violationsOf(model, content)) {
    if (kind !== "orphaned") problems.push(problem)
  }
  return problems
}

/** What the block's plugin finds, with pointers into the block's data. */
function checkBlock(node: BlockNode): Problem[] {
  const findings = node.plugin?.check?.(node) ?? []
  return findings.map(({ field = "", detail }) => ({ pointer: field, ...described(detail) }))
}

// Data is immutable, so a keystroke validates one block and finds the verdicts of the others here.
const verdicts = new WeakMap<Block["data"], { validator: Validator; problems: readonly Problem[] }>()

function problemsOf(data: Block["data"], validator: Validator): readonly Problem[] {
  const known = verdicts.get(data)
  if (known?.validator === validator) return known.problems
  const problems = validator(data)
  verdicts.set(data, { validator, problems })
  return problems
}

/** Reports each block whose id an earlier block has. Everything else in this package relies on ids being unique. */
export function repeatedIds(content: Content): Problem[] {
  const seen = new Set<string>()
  return Object.entries(content).flatMap(([region, blocks]) =>
    blocks.flatMap(({ id }, index) => {
      if (seen.has(id))
        return { pointer: pointerTo(region, index, "id"), ...described(msg`The block id “${id}” is repeated`) }
      seen.add(id)
      return []
    }),
  )
}
