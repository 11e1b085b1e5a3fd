import "./prose/at-once.ts"

export { ProseEditor, registerWidget } from "./elements.ts"
export { SchemaForm } from "./form/schema-form.ts"
export { ImageField, type ImageFieldValue } from "./image/image-field.ts"
export { useLanguage } from "./kit/words.ts"
export type { FieldServices, Listed, Medium, UploadOptions } from "./services.ts"
