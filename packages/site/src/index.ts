// For Quoin's own packages. What of this is public, `@quoin/server` exports again.
export { type Asset, decodePath } from "./assets/assets.ts"
export { type Collection, type CollectionOptions, defineCollection } from "./collection.ts"
export {
  definePageType,
  defineSite,
  type FurtherSite,
  type NamedServices,
  type OwnUser,
  type SiteConfig,
  type SitePageType,
} from "./config.ts"
export type {
  LivePage,
  MenuItem,
  PageContext,
  Posted,
  SiteContext,
  TemplateContext,
  TemplateContextFor,
} from "./contexts.ts"
export type { Provides, SiteData } from "./data.ts"
export {
  type Application,
  type ApplicationRoute,
  defineApplication,
  type ViewContext,
  type ViewResult,
} from "./extensions/application.ts"
export {
  type Action,
  type AdminScreen,
  type Command,
  defineExtension,
  type Extension,
  type Offered,
} from "./extensions/extension.ts"
export { type SearchPageOptions, searchPage } from "./extensions/search-page.ts"
export { type FrontEnd, frontEndPreviewOf } from "./front-end.ts"
export { openSite } from "./open.ts"
export type { Paginated } from "./pagination.ts"
export { withRenderer } from "./plugin.ts"
export { type Host, identify, queryOf, siteContext, type Visit } from "./rendering/context.ts"
export { completeHead } from "./rendering/head.ts"
export { draftAsJson, entryForJson, pageAsJson, toJson } from "./rendering/json.ts"
export { applyTemplate, compose, contextOf } from "./rendering/page.ts"
export { numbered, PAGE, placeInCache } from "./rendering/paginate.ts"
export { renderDraft } from "./rendering/preview.ts"
export { sitemapOf } from "./rendering/sitemap.ts"
export { type Rendered, viewOf } from "./rendering/views.ts"
export type { Site } from "./site.ts"
export { siteFinder } from "./sites.ts"
export type { Transfer } from "./transfer.ts"
