import { expect, test } from "vitest"
import { createModels, definePlugin } from "./index.ts"

const main = [{ key: "main" }]

test.each([
  [[{ type: "a" }, { type: "a" }], main, 'Two plugins have the type "a"'],
  [[], [...main, ...main], 'Two regions have the key "main"'],
  [[{ type: "a", sections: 1 }], main, 'Plugin "a" opens a section that nothing closes'],
  [[{ type: "a", regions: { allow: ["side"] } }], main, 'Plugin "a" names the region "side"'],
  [[], [{ key: "main", deny: ["b"] }], 'Region "main" names the plugin "b"'],
  [[{ type: "a", min: 2, max: 1 }], main, 'Plugin "a" has a min of 2, above its max of 1'],
  [[{ type: "a", children: { max: 1 } }], main, "opens no section"],
  [[{ type: "a", fromUrl: { field: "url", pattern: "x" } }], main, 'Plugin "a" has no field "url"'],
  [[{ type: "a", schema: { properties: { b: {} } }, fromUrl: { field: "b", pattern: "(" } }], main, "no valid pattern"],
  [[{ type: "my block" }], main, `"my block" cannot be a plugin's type`],
  [[], [{ key: "__proto__" }], `"__proto__" cannot be a region's key`],
])("%j in %j is refused at start-up", (plugins, regions, message) => {
  expect(() => createModels(plugins.map(definePlugin), [{ key: "standard", regions }])).toThrow(message)
})
