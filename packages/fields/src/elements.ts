// Defines the elements, less what they can load later. Not part of the public interface.
import { registerWidget } from "./form/widgets.ts"
import "./form/schema-form.ts"
import "./image/file-field.ts"
import "./image/image-field.ts"
import "./pick/link-field.ts"
import "./pick/reference-field.ts"

export { ProseEditor } from "./prose/prose-editor.ts"
export { registerWidget }

registerWidget("rich-text", "quoin-prose-editor")
registerWidget("image", "quoin-image-field")
registerWidget("file", "quoin-file-field")
registerWidget("link", "quoin-link-field")
registerWidget("reference", "quoin-reference-field")
