// Checks that imports point one way, and that the manifests say what the source imports.
import { resolve } from "node:path"
import { faultsIn } from "./imports/faults.js"
import * as workspace from "./workspace.js"

const faults = faultsIn(resolve(process.argv[2] ?? workspace.ROOT), workspace)
console.log(faults.join("\n") || "Imports: all point the right way.")
process.exitCode = faults.length ? 1 : 0
