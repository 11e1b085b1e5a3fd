// What a text needs only after its first key.
export { confineTyping } from "./confine-typing.ts"
export { flowBetweenTexts } from "./text-flow.ts"
