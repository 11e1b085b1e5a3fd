// What Quoin's other browser packages build their elements from. Not part of the public interface.
export { Announcer } from "./kit/announcer.ts"
export type { Choice } from "./kit/choices.ts"
export { isComposing } from "./kit/composing.ts"
export { FormControl } from "./kit/form-control.ts"
export { icon } from "./kit/icons.ts"
export { adoptStyles, define, uniqueId } from "./kit/page.ts"
export { Popup } from "./kit/popup.ts"
export { ppoiCss, ppoiPicker } from "./kit/ppoi-picker.ts"
export { typed } from "./kit/typed.ts"
export { UNDO_STEP } from "./kit/undo-step.ts"
export { errorText, locale, message, problemText, speak, t, useLanguage, word } from "./kit/words.ts"
export const loadSeams = () => import("./prose/seams.ts")
export { type Halves, halvesOf, slashQuery } from "./prose/caret.ts"
