// For checking how a site spells its schemas. Not part of the public interface.
export { formats } from "./formats.ts"
export { HOLD_MAPS, HOLD_SCHEMAS } from "./schema/drafts.ts"
