// What the document screen loads after its start, since the first key does not need it.
import { editorOf } from "@quoin/editor/remote"
import { commentsPart } from "../comments/part.ts"
import { membersPart } from "../members/part.ts"
import { releasesPart } from "../releases/part.ts"
import { reviewPart } from "../review/part.ts"
import { searchPart } from "../search/part.ts"
import type { Part, PartHost } from "./part.ts"
import { workTogether } from "./together/index.ts"
import { translationsPart } from "./translations.ts"
import { visibility } from "./visibility.ts"
import { warningsPart } from "./warnings.ts"

/** Each gives a part, or nothing where it does not apply. */
const PARTS: ((host: PartHost) => Part | undefined)[] = [
  visibility,
  translationsPart,
  membersPart,
  reviewPart,
  releasesPart,
  commentsPart,
  searchPart,
  warningsPart,
]

export function startParts(host: PartHost): Part[] {
  const parts = [...workTogether(host), ...PARTS.flatMap((start) => start(host) ?? [])]
  const { content } = host
  if (content) editorOf(content).session.moreChoices = (ids) => parts.flatMap((part) => part.blockMenu?.(ids) ?? [])
  return parts
}
