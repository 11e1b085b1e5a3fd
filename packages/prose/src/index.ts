export type { CustomMark, CustomNode, Feature, NamedClass, ProseOptions } from "./options.ts"
export {
  type CleanOptions,
  cleanRichText,
  type Heading,
  type RenderOptions,
  type RichText,
  renderRichText,
  richText,
} from "./rich-text.ts"
export type { ProseDocument } from "./stored.ts"
