export type { PostedFile } from "@quoin/core/forms"
export { Form, type FormField, type FormOptions } from "./form.ts"
export { type FieldWrapper, FormRenderer, type Wrappers } from "./renderer.ts"
export { type UploadOptions, upload } from "./uploads.ts"
