// Builds each package into its own dist/, then gathers them all in the root package's dist/.
// Steps that are up to date are skipped. With the names of packages, it builds only those.
import { gatheringSteps, removeStrays } from "./build/gather.js"
import { stepsOf } from "./build/package.js"
import { BuildError, runIfStale } from "./build/step.js"
import { LAYERS } from "./workspace.js"

const named = process.argv.slice(2)
const names = named.length ? named : Object.keys(LAYERS)

try {
  for (const name of names) {
    for (const step of stepsOf(name)) await runIfStale(step)
  }
  // Last, so that a running demo keeps whole files while a package does not compile.
  removeStrays()
  for (const step of gatheringSteps()) await runIfStale(step)
} catch (error) {
  const isExplained = error instanceof BuildError || error.errors
  if (!isExplained) throw error
  process.exitCode = 1
}
