import { MAIN_SITE, QuoinError, ROLES, type RoleName } from "@quoin/core"
import type { Quoin, SiteConfig } from "@quoin/server"
import { Command, Option } from "commander"
import type { Logger } from "pino"
import { processImages, pruneImages } from "./images.ts"
import { init } from "./init.ts"
import { configIn } from "./jsx.ts"
import { loadConfig, openSite } from "./load.ts"
import { serve } from "./serve.ts"
import { importSpreadsheet, type SpreadsheetFlags } from "./spreadsheets.ts"
import { exportSite, type Flags, importArchive, importDjango, importWordPress } from "./transfer.ts"
import { check, checkSpelling, migrate } from "./upkeep.ts"

export const program = new Command("quoin")
  .description("Serves and manages a Quoin site.")
  .option("--config <file>", "the site's configuration", configIn("."))
  .configureHelp({ showGlobalOptions: true })
  .showHelpAfterError("Add --help to see what the command takes.")
  .addHelpText(
    "afterAll",
    "\nQUOIN_DATA names the folder for the database, the media and the secret.\nDATABASE_URL selects PostgreSQL.",
  )

function serving(name: string, description: string, action: typeof serve): Command {
  return program
    .command(name)
    .description(description)
    .option("--port <port>", "the port (default: PORT, or 3000)")
    .option("--host <host>", "the address to listen on", "127.0.0.1")
    .action((_, command: Command) => action(command.optsWithGlobals()))
}

const siteOption = () => new Option("--site <key>", "which site, if there are several").default(MAIN_SITE)

/** Opens the site, prints what `work` gives, and closes the site again. */
async function print(work: (quoin: Quoin) => Promise<string>, config?: SiteConfig, log?: Logger): Promise<void> {
  const quoin = await openSite(program.opts().config, { background: false, log }, config)
  try {
    console.log(await work(quoin))
  } finally {
    await quoin.close()
  }
}

program
  .command("init [dir]")
  .description("write a small working site and its Dockerfile; of what is there, only package.json is changed")
  .option("--email <email>", "the address of its first admin", "admin@example.com")
  .action(async (folder = ".", { email }: { email: string }) => console.log(await init(folder, email)))

serving("serve", "serve the site and its admin", serve).option(
  "--workers <count>",
  "how many processes share the port",
  "1",
)
serving("dev", "serve, show errors in the browser, and reload when code changes", async (options) => {
  const { dev } = await import("./dev/dev.ts")
  return dev(options)
})

const user = program.command("user").description("manage who can sign in")
user
  .command("add <email>")
  .description("create a user")
  .option("--role <role>", `what the user may do: ${ROLES.join(", ")}, or a role of an extension`, "editor")
  .option("--name <name>", "what colleagues see in place of the address")
  .option("--site <key>", "limit the user to a site; once for each", (one, all: string[] = []) => [...all, one])
  .action((email: string, { role, name, site: sites }: { role: RoleName; name?: string; site?: string[] }) =>
    print(async ({ users }) => `Added ${(await users.add(email, role, { name, sites })).email} with the role ${role}.`),
  )
user
  .command("name <email> <name>")
  .description("set a user's name; an empty one removes it")
  .action((email: string, name: string) =>
    print(async ({ users }) => {
      const named = await users.updateAccount(email, { name })
      return named.name ? `${named.email} is now called ${named.name}.` : `${named.email} now has no name.`
    }),
  )
user
  .command("link <email>")
  .description("print a sign-in URL that works once, within an hour")
  .action((email: string) => print(({ users }) => users.signInLink(email)))

const token = program.command("token").description("manage API tokens and sessions")
token
  .command("list <email>")
  .description("list a user's tokens and sessions, each with its id")
  .action((email: string) =>
    print(async ({ users }) => {
      const lines = (await users.credentials(email)).map(
        ({ id, kind, createdAt, label }) => `${id}  ${kind}  ${createdAt}  ${label}`,
      )
      return lines.join("\n") || "There are none."
    }),
  )
token
  .command("revoke <email> <id>")
  .description("end one of them")
  .action((email: string, id: string) => print(({ users }) => users.revoke(email, id).then(() => "Revoked.")))
token
  .command("create <email>")
  .description("print an API token with the user's rights, which holds for a year")
  .action((email: string) => print(({ users }) => users.createToken(email)))

program
  .command("check")
  .description(
    "check the configuration; name misspelt words; list who provides what, and the blocks that no longer fit",
  )
  .action(async () => {
    const config = await loadConfig(program.opts().config)
    const misspelt = await checkSpelling(config)
    await print((quoin) => check(quoin, misspelt), config)
  })

program
  .command("migrate")
  .description("migrate the database, and store all blocks at their plugins' versions")
  .option("--dry-run", "report what would change in the blocks, and leave them as they are")
  .action(({ dryRun = false }: { dryRun?: boolean }) => print((quoin) => migrate(quoin, dryRun)))

const images = program.command("images").description("look after the renditions of images")
images
  .command("process")
  .description("make the renditions that are missing; Ctrl-C stops it, and the next run goes on")
  .option("--only <name>", "a plugin, a field or a format: teaser, teaser.image or teaser.image.shown")
  .option("--force", "make those that exist again, too")
  .action((options: { only?: string; force?: boolean }) => print((quoin) => processImages(quoin, options)))
images
  .command("prune")
  .description("remove the files that no draft, live page or revision uses")
  .option("--dry-run", "list them, and remove nothing")
  .action(({ dryRun = false }: { dryRun?: boolean }) => print((quoin) => pruneImages(quoin, dryRun)))

program
  .command("export <file>")
  .description("write the whole site, with its media and history, as one archive")
  .action((file: string) => print((quoin) => exportSite(quoin, file, false)))
program
  .command("backup <file>")
  .description("the same with the sessions, the tokens and the secret; “import” restores it")
  .action((file: string) => print((quoin) => exportSite(quoin, file, true)))

const importing = program
  .command("import")
  .description("restore an archive, whole or not at all; or import another system's content")
  .argument("<file>")
  .option("--replace", "give up what the site has now")
  .action((file: string, { replace = false }) => print((quoin) => importArchive(quoin, file, replace)))

function importer(name: string, description: string, run: typeof importDjango): Command {
  return importing
    .command(`${name} <file>`)
    .description(description)
    .option("--media <dir>", "the folder with the old site's uploads")
    .option("--dry-run", "report what would be imported, and change nothing")
    .option("--json", "print { pages, posts, paths, warnings }")
    .addOption(siteOption())
    .action((file: string, { site, ...flags }: Flags & { site: string }) =>
      print((quoin) => run(quoin.forSite(site), file, flags)),
    )
}
importer("wordpress", "import a WordPress export", importWordPress)
  .option("--download", "fetch the files that are not in the media folder")
  .option("--blog <slug>", "the page to put posts under", "blog")
  .option("--collection <name>", "put posts into this collection instead")
  .option("--map <file>", "which collection each custom post type goes into, and with which fields")
importer("django", "import the JSON of dumpdata from a feincms3 or django-content-editor site", importDjango).option(
  "--map <file>",
  "what becomes of each model; without it, one to start from is printed",
)
importing
  .command("csv <file>")
  .description("import the rows of a CSV or xlsx file, all or none")
  .requiredOption("--into <name>", "a collection, or redirects")
  .option("--dry-run", "report what would become of each row, and change nothing")
  .option("--publish", "publish the entries")
  .option("--key <field>", "the index by which a row finds its entry (default: the id and the unique fields)")
  .option("--column <title=field>", "the field for a column; once for each", (one, all: string[] = []) => [...all, one])
  .option("--time-zone <name>", "for times that name none (default: this machine's)")
  .option("--encoding <name>", "such as windows-1250, if the file leaves it open")
  .option("--sheet <name>", "if the workbook leaves it open")
  .option("--decimal <sign>", "point or comma, if the file leaves it open")
  .option("--date-order <order>", "dmy or mdy, if the file leaves it open")
  .option("--json", "print the report as JSON")
  .addOption(siteOption())
  .action((file: string, { site, ...flags }: SpreadsheetFlags & { site: string }) => {
    if (importing.opts().replace)
      throw new QuoinError("--replace is for archives. A spreadsheet adds and updates, and deletes nothing.")
    return print((quoin) => importSpreadsheet(quoin.forSite(site), file, flags))
  })

program
  .command("build <dir>")
  .description("write the live site as static files")
  .option("--url <url>", "where they will be served (default: the site's url)")
  .addOption(siteOption())
  .action(async (folder: string, { url, site }: { url?: string; site: string }) => {
    const { build, servedAt } = await import("./build.ts")
    const config = servedAt(await loadConfig(program.opts().config), site, url)
    const { developmentLog } = await import("./dev/log.ts")
    await print((quoin) => build(quoin, config, folder, site), config, developmentLog())
  })

program
  .command("run [name] [args...]")
  .description("run a command that an extension provides, or list them")
  .allowUnknownOption()
  .action((name: string | undefined, args: string[]) =>
    print(async (quoin) => {
      const commands = quoin.provided("commands")
      const list =
        [...commands].map(([name, { description }]) => `${name}  ${description}`).join("\n") ||
        "No extension provides a command."
      const command = commands.get(name ?? "")
      if (name && !command) throw new QuoinError(`There is no command “${name}”.\n${list}`)
      return command ? ((await command.run(quoin, args)) ?? "Done.") : list
    }),
  )
