// What the content editor loads to make blocks of a paste. Not part of the public interface.
export { leftOut } from "./prose/paste/clipboard.ts"
export type { Picture, Transfer } from "./prose/paste/held-pictures.ts"
export { type Pieces, piecesOf } from "./prose/paste/pieces.ts"
export { filesAlone, pasteAsText, pasteWithPictures } from "./prose/paste/with-pictures.ts"
export { placeCaret } from "./prose/seams.ts"
