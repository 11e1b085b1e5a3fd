// What the content editor loads to make blocks of a paste. Not part of the public interface.
import "./prose/at-once.ts"

export type { Transfer } from "./kit/transfer.ts"
export type { Picture } from "./prose/paste/held-pictures.ts"
export { type Pieces, piecesOf } from "./prose/paste/pieces.ts"
export { leftOut } from "./prose/paste/reading.ts"
export { filesAlone, pasteAsText, pasteWithPictures } from "./prose/paste/with-pictures.ts"
export { placeCaret } from "./prose/seams.ts"
