import { rmSync } from "node:fs"
import { join } from "node:path"
import { expect, onTestFinished, test } from "vitest"
import { ROOT, typeCheck } from "../scripts/workspace.js"
import { scratch, write } from "./support/folders.ts"
import { node, QUOIN } from "./support/processes.ts"

const FILES = {
  "quoin.config.tsx": `
    import { defineSite } from "quoin"
    import { text } from "quoin/plugins"
    import { notice } from "./plugins/card"
    import { same } from "./same.ts"
    export default defineSite({
      plugins: [text(), same(notice)],
      pageTypes: [{ key: "standard", regions: [{ key: "main" }], template: ({ regions }) => <html>{regions.main}</html> }],
      menus: [{ key: "main" }],
    })`,
  "plugins/card.tsx": `
    import { definePlugin, Type, withRenderer } from "quoin"
    const plugin = definePlugin({ type: "notice", schema: Type.Object({ title: Type.String() }) })
    export const notice = withRenderer(plugin, ({ data, context }) => (
      <><h2 {...{ lang: context.language }} key="a">{data.title} &amp; more</h2><use xlink:href="#a" /></>
    ))`,
  // This is no tag in a .ts file.
  "same.ts": "export const same = <Value>(value: Value) => <Value>value",
}

test("a project from quoin init takes JSX: it type-checks, and is served without a build", async () => {
  const folder = scratch(join(ROOT, "apps/demo"))
  expect((await node([QUOIN, "init", folder]).ended).code).toBe(0)
  rmSync(join(folder, "quoin.config.ts"))
  write(folder, FILES)
  expect(typeCheck(folder)).toBe(true)

  for (const command of ["serve", "dev"]) {
    const server = node([QUOIN, command, "--port", "0"], {}, folder)
    onTestFinished(async () => void (await server.stop()))
    const page = await (await fetch(await server.printed(/Site: +(\S+)\n/))).text()
    expect(page).toMatch(/^<!doctype html><html><p>This page/)
    expect(page).toContain('<h2 lang="en">This block is yours. &amp; more</h2><use xlink:href="#a"></use>')
    await server.stop()
  }
})
