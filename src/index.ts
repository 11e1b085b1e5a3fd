// What a site's configuration needs. The toolkit's parts are under quoin/core, quoin/render, quoin/images and so on.
export {
  type DataOf,
  definePlugin,
  link,
  type Plugin,
  QuoinError,
  type Region,
  reference,
  translated,
} from "@quoin/core"
export { file, image } from "@quoin/images"
export { richText } from "@quoin/prose"
export {
  createElement,
  createRenderer,
  type Html,
  html,
  img,
  jsonLd,
  jsonScript,
  plainText,
  type Renderable,
  raw,
  xml,
} from "@quoin/render"
export {
  createQuoin,
  defineApplication,
  defineCollection,
  defineExtension,
  definePageType,
  defineSite,
  type FurtherSite,
  type LiveEntry,
  type PageContext,
  type Quoin,
  type SiteConfig,
  type SiteContext,
  type SiteData,
  searchPage,
  type TemplateContext,
  type TemplateContextFor,
  withRenderer,
} from "@quoin/server"
export { Type } from "typebox"
