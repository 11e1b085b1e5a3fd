import { existsSync } from "node:fs"
import { delimiter, join } from "node:path"

/** What the test in Firefox and WebKit starts: Debian's packages, each with the names that its program goes by. */
const PROGRAMS = {
  "firefox-esr": ["firefox-esr", "firefox"],
  "webkit2gtk-driver": ["WebKitWebDriver"],
  xvfb: ["Xvfb"],
}

/** The program of one of these packages, if it is on PATH. */
export function findProgram(name) {
  const folders = (process.env.PATH ?? "").split(delimiter)
  return PROGRAMS[name].flatMap((program) => folders.map((folder) => join(folder, program))).find(existsSync)
}

export const missingPackages = () => Object.keys(PROGRAMS).filter((name) => !findProgram(name))
