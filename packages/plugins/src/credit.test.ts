import { expect, test } from "vitest"
import { solid } from "../../../test/support/pictures.ts"
import { startSite } from "../../../test/support/site.ts"
import { hero } from "./hero.ts"
import { teaser } from "./teaser.ts"

test.each([hero(), teaser()])("a credit shows with the block $type", async (plugin) => {
  const { quoin, publish, inside } = await startSite({ plugins: [plugin] })
  const { id } = await quoin.media.addImage(await solid("#f00").png().toBuffer(), "red.png")
  await quoin.media.update(id, { credit: "Ada" })
  await publish({ content: { main: [{ type: plugin.type, data: { title: "Dawn", image: { id } } }] } })
  expect(await inside("main", "/page/")).toContain('<small class="credit">Ada</small>')
})
