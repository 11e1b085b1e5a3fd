// Type-checks the source of every package and app, and test/types. Other tests are left out.
import { existsSync, readdirSync } from "node:fs"
import { join } from "node:path"
import { ROOT, typeCheck } from "./workspace.js"

const projects = ["packages", "apps"]
  .flatMap((group) => readdirSync(join(ROOT, group)).map((name) => join(ROOT, group, name)))
  .concat(join(ROOT, "test/types"))
  .filter((folder) => existsSync(join(folder, "tsconfig.json")))
const failed = projects.filter((folder) => !typeCheck(folder, "--noEmit"))
console.log(`Types: ${projects.length - failed.length} of ${projects.length} projects pass.`)
process.exitCode = failed.length ? 1 : 0
