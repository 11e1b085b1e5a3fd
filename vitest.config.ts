import { fileURLToPath } from "node:url"
import { defineConfig } from "vitest/config"
import { BaseSequencer } from "vitest/node"

const packages = fileURLToPath(new URL("packages", import.meta.url))
/** What touches a database runs on both. */
const STORING = [
  "packages/{store,auth,engine,importers,site,server}/src/**/*.test.ts",
  "packages/forms/src/{builder,inbox,uploads}.test.ts",
  "test/members.test.ts",
  "test/promises/stored.test.ts",
  "test/promises/stored-submissions.test.ts",
  "test/**/*.slow.test.ts",
]
/** These test the tools, which are the same on either database. */
const TOOLING = ["test/{cli,install,dev,quoin-dev,other-browsers,jsx}.slow.test.ts"]

/** The files that take minutes go first, so that no core is left waiting for one of them at the end. */
class SlowestFirst extends BaseSequencer {
  override async sort(files) {
    const isSlow = ({ moduleId }) => Number(/\/test\/(install|cli|processes)\.slow\.test\.ts$/.test(moduleId))
    return (await super.sort(files)).sort((a, b) => isSlow(b) - isSlow(a))
  }
}

export default defineConfig({
  // Tests run against the source. Only the admin is taken as built, since the server reads its bundle.
  resolve: {
    alias: [
      { find: "quoin/jsx-dev-runtime", replacement: `${packages}/render/src/jsx-runtime.ts` },
      { find: /^@quoin\/(?!admin)(\w+)$/, replacement: `${packages}/$1/src/index.ts` },
      { find: /^@quoin\/(\w+)\/(\w+)$/, replacement: `${packages}/$1/src/$2.ts` },
    ],
  },
  test: {
    globalSetup: ["test/support/postgres.ts"],
    setupFiles: ["test/support/seed.ts"],
    testTimeout: 60_000,
    hookTimeout: 60_000,
    expect: { poll: { timeout: 10_000 } },
    // Settings of the machine's own must not reach the sites that tests start.
    env: { DATABASE_URL: "", SMTP_URL: "", QUOIN_SECRET: "", QUOIN_CACHE: "" },
    maxWorkers: 2,
    sequence: { sequencer: SlowestFirst },
    // Loading the server anew for each file would take a quarter of the time.
    isolate: false,
    silent: "passed-only",
    projects: [
      {
        extends: true,
        test: { name: "sqlite", globalSetup: [], include: ["packages/*/src/**/*.test.ts", "test/**/*.test.{ts,tsx}"] },
      },
      {
        extends: true,
        test: {
          name: "postgres",
          globalSetup: [],
          // An `exclude` here would take the place of the one on the command line.
          include: [...STORING, ...TOOLING.map((files) => `!${files}`)],
          env: { QUOIN_TEST_DATABASE: "postgres" },
        },
      },
    ],
  },
})
