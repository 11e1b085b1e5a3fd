import type { Finding, Quoin, SiteConfig } from "@quoin/server"
import { count } from "./output.ts"

/** Prints a finding, and makes the command fail. */
function report({ page, version, problems }: Finding): void {
  console.log(
    `${page.path ?? page.id} “${page.title}” (${typeof version === "number" ? `version ${version}` : version})`,
  )
  for (const { pointer, detail, block } of problems)
    console.log(`  ${pointer}${block ? ` (block ${block})` : ""}: ${detail}`)
  process.exitCode = 1
}

/** Prints the unknown words, and counts those that resemble a known one. The others may be there on purpose. */
export async function checkSpelling(config: SiteConfig): Promise<number> {
  const { describe, misspellingsIn } = await import("./spelling/misspellings.ts")
  const unknown = misspellingsIn(config)
  for (const one of unknown) console.log(describe(one))
  const misspelt = unknown.filter(({ nearest }) => nearest).length
  if (misspelt) process.exitCode = 1
  return misspelt
}

export async function check({ upkeep }: Quoin, misspelt: number): Promise<string> {
  for (const { id, blocked } of upkeep.contributions()) console.log(blocked ? `${id} (blocked)` : id)
  const pages = new Set<string>()
  let problems = 0
  for await (const finding of upkeep.check()) {
    report(finding)
    pages.add(finding.page.id)
    problems += finding.problems.length
  }
  const faults = [
    misspelt && `${count(misspelt, "misspelt word")} in the configuration.`,
    problems && `${count(problems, "problem")} on ${count(pages.size, "page")}.`,
  ]
  return faults.filter(Boolean).join(" ") || "The configuration and all pages are in order."
}

export async function migrate({ upkeep }: Quoin, dryRun: boolean): Promise<string> {
  const { blocks, fields, pages, failures } = await upkeep.migrate({ dryRun })
  for (const failure of failures) report(failure)
  if (!blocks && !fields && !failures.length) return "All blocks are up to date."
  const stored = count(blocks, "stored block") + (fields ? ` and the fields of ${count(fields, "stored version")}` : "")
  return `${dryRun ? "Would migrate" : "Migrated"} ${stored} on ${count(pages, "page")}.`
}
