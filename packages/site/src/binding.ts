import type { TransactionHandle } from "@quoin/store"
import type { SiteData } from "./data.ts"

const isObject = (value: unknown): value is object => typeof value === "object" && value !== null

/** The same data, with every call in one transaction, even from a callback that has lost the async context. */
export function boundTo(transaction: TransactionHandle, data: SiteData): SiteData {
  function bound<Part extends object>(part: Part): Part {
    return new Proxy(part, {
      get(_, key) {
        const member: unknown = Reflect.get(part, key)
        if (typeof member !== "function") return isObject(member) ? bound(member) : member
        return (...args: unknown[]) => {
          const result: unknown = transaction.join(() => member.apply(part, args))
          // A generator does its work only when it is asked for an item.
          return isObject(result) && Symbol.asyncIterator in result ? bound(result) : result
        }
      },
    })
  }

  return {
    ...bound(data),
    collection: (collection) => bound(data.collection(collection)),
    attachments: (collection) => bound(data.attachments(collection)),
    as: (user) => boundTo(transaction, data.as(user)),
    forSite: (key) => boundTo(transaction, data.forSite(key)),
    db: transaction.query,
  }
}
