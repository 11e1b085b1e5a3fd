// Installs and builds whatever is out of date. It runs before anything is installed, so it uses only Node itself.
// All output goes to standard error: `npm pack` runs this too, and its standard output is the tarball's name.
import { spawnSync } from "node:child_process"
import { createHash } from "node:crypto"
import { existsSync, mkdirSync, readFileSync, writeFileSync } from "node:fs"
import { join, relative } from "node:path"
import { findChromium } from "./chromium.js"
import { findNginx, NGINX_FOLDER } from "./nginx.js"
import { missingPackages } from "./other-browsers.js"
import { CONDA_PREFIX, findPostgres } from "./postgres.js"
import { filesIn, PNPM, ROOT } from "./workspace.js"

function run(command, ...args) {
  const { status } = spawnSync(command, args, {
    cwd: ROOT,
    stdio: ["ignore", 2, 2],
    shell: process.platform === "win32",
    // npm hands its flags down as variables. `npm pack --dry-run` or `npm install -g` must not reach npx that way.
    env: { JOBS: "max", ...process.env, QUOIN_SETUP: "1", npm_config_dry_run: "false", npm_config_global: "false" },
  })
  if (status === 0) return
  console.error(`Set-up stopped: "${command} ${args.join(" ")}" failed. Its output above says why.`)
  process.exit(1)
}

/** Runs a step unless its stamp shows that it has run with these very files, on this version of Node. */
function step(title, stamp, files, action) {
  const hash = createHash("sha256").update(process.versions.modules)
  for (const file of files) hash.update(relative(ROOT, file)).update(readFileSync(file))
  const digest = hash.digest("hex")
  const path = join(ROOT, stamp)
  if (existsSync(path) && readFileSync(path, "utf8") === digest) return
  console.error(title)
  action()
  writeFileSync(path, digest)
}

const hasApt = process.getuid?.() === 0 && existsSync("/usr/bin/apt-get")

function aptInstall(...packages) {
  const flags = ["-y", "-qq", "--no-install-recommends"]
  run("apt-get", "update", "-qq")
  run("env", "DEBIAN_FRONTEND=noninteractive", "apt-get", "install", ...flags, ...packages)
}

function installChromium() {
  console.error("Installing Chromium for the browser tests…")
  if (hasApt) aptInstall("chromium", "chromium-headless-shell", "fonts-liberation")
  else run("node", "node_modules/@playwright/test/cli.js", "install", "chromium")
}

/** Without apt, the test of these browsers says what it lacks. */
function installOtherBrowsers() {
  const missing = missingPackages()
  if (!missing.length || !hasApt) return
  console.error("Installing Firefox and WebKit for the slow tests…")
  aptInstall(...missing, "fonts-liberation")
}

function unpackNginx() {
  console.error("Fetching nginx for the slow tests…")
  mkdirSync(NGINX_FOLDER, { recursive: true })
  run("apt-get", "update", "-qq")
  run("sh", "-c", 'cd "$0" && apt-get download -qq nginx && dpkg -x nginx_*.deb .', NGINX_FOLDER)
}

function installPostgres() {
  console.error("Installing PostgreSQL for the tests…")
  if (hasApt) {
    aptInstall("postgresql")
    return
  }
  const conda = ["micromamba", "mamba", "conda"].find((command) => spawnSync(command, ["--version"]).status === 0)
  if (!conda) {
    console.error(
      "The tests need PostgreSQL 15 or newer. Install it, or set POSTGRES_BIN to the folder with its programs.",
    )
    process.exit(1)
  }
  run(conda, "create", "-y", "-p", CONDA_PREFIX, "--override-channels", "-c", "conda-forge", "postgresql")
}

// pnpm runs the `prepare` script, which is this file, at the end of the install that this file starts.
if (!process.env.QUOIN_SETUP) {
  const [major, minor] = process.versions.node.split(".").map(Number)
  if (major < 20 || (major === 20 && minor < 19)) {
    console.error(`Quoin needs Node 20.19 or newer; this is ${process.versions.node}.`)
    process.exit(1)
  }
  const within = (...folders) => folders.flatMap((folder) => filesIn(join(ROOT, folder)))
  const lock = ["package.json", "pnpm-lock.yaml", "pnpm-workspace.yaml"].map((name) => join(ROOT, name))
  const manifests = within("packages", "apps").filter((file) => file.endsWith("package.json"))

  step("Installing dependencies…", "node_modules/.quoin-installed", [...lock, ...manifests], () => {
    const flags = ["--frozen-lockfile", "--prod=false", "--config.confirmModulesPurge=false"]
    if (!process.env.npm_config_user_agent?.startsWith("pnpm")) run("npx", "--yes", PNPM, "install", ...flags)
  })
  if (!process.argv.includes("--install-only")) run("node", "scripts/build.js")
  if (process.argv.includes("--browser") && !findChromium()) installChromium()
  if (process.argv.includes("--other-browsers")) installOtherBrowsers()
  if (process.argv.includes("--nginx") && hasApt && !findNginx()) unpackNginx()
  if (process.argv.includes("--postgres") && !findPostgres()) installPostgres()
}
