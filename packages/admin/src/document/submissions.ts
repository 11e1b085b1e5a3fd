// What only an entry that a visitor has sent in needs.
export { attachmentList } from "./attachments.ts"
export { detailList } from "./details.ts"
