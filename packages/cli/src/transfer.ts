import { readFileSync } from "node:fs"
import { messageOf, QuoinError } from "@quoin/core"
import type { DjangoMap, ImportOptions, ImportReport, Quoin, SiteData } from "@quoin/server"
import { count, progressBar } from "./output.ts"

export async function exportSite({ transfer }: Quoin, file: string, backup: boolean): Promise<string> {
  const { documents, files, warnings } = await transfer.export(file, { backup })
  for (const warning of warnings) console.error(warning)
  if (warnings.length) process.exitCode = 1
  return `Wrote ${count(documents, "document")} and ${count(files, "file")} to ${file}.`
}

export async function importArchive({ transfer, upkeep }: Quoin, file: string, replace: boolean): Promise<string> {
  const { documents, files, backup } = await transfer.import(file, { replace })
  for (const failure of (await upkeep.processImages({ onProgress: progressBar("documents") })).failures)
    console.error(failure)
  if (backup) console.error("The secret has been restored too. Restart the servers that are running.")
  return `Imported ${count(documents, "document")} and ${count(files, "file")}.`
}

export type Flags = Omit<ImportOptions, "onProgress"> & {
  json?: boolean
  map?: string
  blog?: string
  collection?: string
}

export async function importWordPress({ transfer }: SiteData, file: string, flags: Flags): Promise<string> {
  const map = flags.map ? readMap<object>(flags.map) : undefined
  const options = { ...flags, map, onProgress: progressBar("pages and posts") }
  return summary(await transfer.importWordPress(file, options), flags)
}

export async function importDjango({ transfer }: SiteData, file: string, flags: Flags): Promise<string> {
  const options = { ...flags, onProgress: progressBar("pages") }
  if (flags.map) return summary(await transfer.importDjango(file, readMap<DjangoMap>(flags.map), options), flags)
  const { models, map } = await transfer.surveyDjango(file)
  for (const [model, rows] of Object.entries(models)) console.error(`${model}: ${count(rows, "row")}`)
  console.error("Nothing has been imported. Save this map, check its guesses, and pass it with --map FILE.")
  return JSON.stringify(map, null, 2)
}

function readMap<Read>(file: string): Read {
  try {
    // PowerShell's > writes UTF-16.
    const bytes = readFileSync(file)
    return JSON.parse(new TextDecoder(bytes[0] === 0xff ? "utf-16le" : "utf-8").decode(bytes))
  } catch (cause) {
    throw new QuoinError(`Cannot read the map ${file}: ${messageOf(cause)}.`, { cause })
  }
}

function summary(report: ImportReport, { json, dryRun }: Flags): string {
  if (json) return JSON.stringify(report, null, 2)
  const { pages, posts, paths, warnings } = report
  const what = `${count(pages, "page")} and ${count(posts, "post")}, ${paths.length} live`
  return [...warnings.map((warning) => `- ${warning}`), `${dryRun ? "Would import" : "Imported"} ${what}.`].join("\n")
}
