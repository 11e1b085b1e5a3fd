import { DOMSerializer, Fragment, type ResolvedPos, type Schema, Slice } from "prosemirror-model"

const SIGNATURE = "data-quoin-text"

/** The same for fields that allow the same. */
const signatureOf = ({ nodes, marks }: Schema) =>
  [...Object.keys(nodes), ...Object.keys(marks), ...(nodes.heading?.spec.levels ?? [])].join(" ")

/** Whether a field with such a schema has copied this. */
export const isSigned = (html: string, schema: Schema): boolean =>
  html.includes(`${SIGNATURE}="${signatureOf(schema)}"`)

export function signing(schema: Schema): DOMSerializer {
  const plain = DOMSerializer.fromSchema(schema)
  const serializer = new DOMSerializer(plain.nodes, plain.marks)
  serializer.serializeFragment = (...given) => {
    const copied = plain.serializeFragment(...given)
    copied.firstElementChild?.setAttribute(SIGNATURE, signatureOf(schema))
    return copied
  }
  return serializer
}

/** Words that are copied from within one line are words, and not the heading, item or cell that they stood in. */
export function asWords(slice: Slice, $from: ResolvedPos, $to: ResolvedPos): Slice {
  const { parent } = $from
  if (!$from.sameParent($to) || !parent.isTextblock || parent.type.spec.code || !isOneLine(slice)) return slice
  const words = parent.content.cut($from.parentOffset, $to.parentOffset)
  if ($from.depth === 1 && words.size === parent.content.size) return slice
  return new Slice(Fragment.from(parent.type.schema.nodes.paragraph?.create({ dir: parent.attrs.dir }, words)), 1, 1)
}

export function isOneLine({ content, openStart }: Slice): boolean {
  let inner = content
  for (let depth = 0; depth < openStart && inner.childCount === 1; depth++) {
    const node = inner.child(0)
    if (node.isTextblock) return !(node.type.spec.code && node.textContent.includes("\n"))
    inner = node.content
  }
  return false
}
