export type { Conflict } from "./changes/conflict.ts"
export { mergeContent, mergeDrafts } from "./changes/merge.ts"
export type { Affected, Consequence, Plan } from "./consequence.ts"
export { type Block, blocksOf, type Content, newId } from "./content.ts"
export type { Declaration, DeclaredBy, Declaring } from "./declared.ts"
export type {
  ChangeSummary,
  Document,
  DocumentSummary,
  Draft,
  EntryDraft,
  EntryTranslation,
  Happening,
  ListDetails,
  LiveAddress,
  Original,
  Revision,
  SiteEvent,
  Use,
  Wording,
} from "./document.ts"
export { EditError, messageOf, QuoinError } from "./errors.ts"
export { type DraftField, type Field, type FieldMappers, findFormat, mapDraft, mapFields } from "./fields.ts"
export { type Message, msg } from "./i18n.ts"
export type { InboxOverview, Question, Reply, Retention, Submission, SubmissionSummary } from "./inbox.ts"
export { inheritContent } from "./inheritance.ts"
export { isObject, type JsonObject, own, pointerTo, sameJson, valueAt } from "./json.ts"
export { labelOf } from "./label.ts"
export { isSafeUrl, itemLink, type LinkedItem, type LinkTarget, pageLink, resolveLink } from "./links.ts"
export type { MediaItem, MediaVersion } from "./media.ts"
export type { AccessRule, Visitor, VisitorGroup } from "./members.ts"
export { type Migrated, migrateContent } from "./migrations.ts"
export { type ContentModel, createModel, createModels, type PageType, type Region, titleOf } from "./model.ts"
export { copyBlocks, duplicateBlocks } from "./operations/duplicate.ts"
export { outermost, type Place } from "./operations/edit.ts"
export { insertBlocks } from "./operations/insert.ts"
export { moveBlocks } from "./operations/move.ts"
export { removeBlocks } from "./operations/remove.ts"
export { hideBlocks, updateBlock } from "./operations/update.ts"
export { unwrapSection, wrapBlocks } from "./operations/wrap.ts"
export type { Page, PageDraft, PageSummary, Redirect, Translation } from "./page.ts"
export { newViolations } from "./placement.ts"
export {
  type BlockNode,
  createBlock,
  type DataOf,
  definePlugin,
  type Plugin,
  type PluginOptions,
  type Plugins,
} from "./plugin.ts"
export { loadValidators, type PrecompiledValidators } from "./precompiled.ts"
export type { Problem, Validator } from "./problem.ts"
export type { Release, ReleaseCheck, ReleaseItem, ReleaseNote, ReleaseSummary } from "./release.ts"
export type { Review, ReviewRequest, ReviewState, ReviewStep } from "./review.ts"
export { type Credential, type CustomRoles, hasRole, ROLES, type Role, type RoleName, type User } from "./roles.ts"
export { link, type Referenced, type ReferencedEntry, reference } from "./schema/builders.ts"
export type { JsonSchema } from "./schema/schema.ts"
export { type Translated, type TranslatedOptions, translated } from "./schema/translated.ts"
export { findNode, isSection, isStray, sectionTree } from "./sections.ts"
export { MAIN_SITE, type SiteSummary, sitesOf } from "./sites.ts"
export { slugify } from "./slug.ts"
export type { SpreadsheetReport, SpreadsheetRow } from "./spreadsheet.ts"
export { TIDY } from "./tidy.ts"
export { repeatedIds, type Validators, validateContent } from "./validation.ts"
