import { serialize } from "@quoin/prose/editing"
import type { Node } from "prosemirror-model"

/** A block to a line, with invisible characters spelled out. */
export function sourceOf(doc: Node): string {
  return serialize(doc)
    .replace(/<\/(p|h\d|li|[ou]l|blockquote|pre|tr|table)>(?!<\/(li|t[dh])>)|<(hr|[ou]l|tbody)\b[^<>]*>/g, "$&\n")
    .replaceAll("\u00a0", "&nbsp;")
    .replaceAll("\u00ad", "&shy;")
}
