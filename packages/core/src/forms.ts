// What it takes to draw a form from a schema. For Quoin's own elements; not part of the public interface.
export { mapBlockFields, mapFormat } from "./fields.ts"
export { extensionOf, HEAD_BYTES, KNOWN_EXTENSIONS, typesStarting, typeWithExtension } from "./file-types.ts"
export { stepsOf } from "./json.ts"
export { fillLabel } from "./label.ts"
export { assertSteps, migrateData, type Versioning } from "./migrations.ts"
export { decimalSign, parseNumber } from "./numbers.ts"
export { POST_LIMITS, POSTED_FILES, type PostedFile, type ReceivedFile } from "./posted-files.ts"
export { defaultsOf } from "./schema/defaults.ts"
export { upgradeSchema } from "./schema/drafts.ts"
export { matches, targetOf } from "./schema/references.ts"
export {
  alternativeFor,
  alternativesOf,
  effectiveSchema,
  NEVER,
  partOf,
  resolveSchema,
  suits,
} from "./schema/resolve.ts"
export { type Choice, choicesOf, hasType, humanize, type Subschema, typesOf } from "./schema/schema.ts"
export { chooseLanguage, forLanguages } from "./schema/translated.ts"
