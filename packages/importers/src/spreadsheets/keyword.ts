import { foldText } from "@quoin/core/words"

/** For comparing titles and keywords: neither case nor accents, spaces or punctuation count. */
export const keyword = (text: string): string => foldText(text.slice(0, 200)).replace(/[^\p{L}\p{M}\p{N}]+/gu, "")
