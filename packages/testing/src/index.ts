export { block, type TestBlock, type TestData } from "./blocks.ts"
export type { TestImage } from "./media.ts"
export { type RenderOptions, renderBlock } from "./render-block.ts"
export { openTestSite, type TestPage, type TestSite } from "./site.ts"
