import { tidyName } from "@quoin/auth/accounts"
import { msg, type VisitorGroup } from "@quoin/core"
import { foldCase } from "@quoin/core/words"
import type { Store } from "@quoin/store"
import { check } from "../model/inputs.ts"
import { fieldRefusal, Refusal } from "../model/refusal.ts"
import { locks, type Operation, type Operations, recordEvent } from "../operations/operation.ts"

/** The groups that visitors can be in, and that access rules name. */
export class VisitorGroups {
  readonly #operations: Operations

  /** @internal */
  constructor(operations: Operations) {
    this.#operations = operations
  }

  /** By name. All staff may know them, since pages show their rules. */
  async list(): Promise<(VisitorGroup & { readonly members: number })[]> {
    return this.#operations.authorise("account").store.visitors.groups()
  }

  add(name: string): Promise<VisitorGroup> {
    return this.#write(async (operation) => {
      const group = await operation.store.visitors.addGroup(await freeName(operation.store, name))
      await record(operation, "created", group)
      return group
    })
  }

  rename(id: string, name: string): Promise<VisitorGroup> {
    return this.#write(async (operation) => {
      const { store } = operation
      const was = await findGroup(store, id)
      const group = { id, name: await freeName(store, name, id) }
      await store.visitors.renameGroup(id, group.name)
      await record(operation, "changed", group, `${was.name} → ${group.name}`)
      return group
    })
  }

  /** Rules go on naming it, so a page that was only for this group is then for nobody. Its members keep their accounts. */
  delete(id: string): Promise<void> {
    return this.#write(async (operation) => {
      const group = await findGroup(operation.store, id)
      await operation.store.visitors.deleteGroup(id)
      await record(operation, "deleted", group)
    })
  }

  #write<Result>(work: (operation: Operation) => Promise<Result>): Promise<Result> {
    return this.#operations.write("visitors.manage", undefined, async (operation) => {
      await operation.store.lock(locks.users)
      return work(operation)
    })
  }
}

function record(operation: Operation, action: "created" | "changed" | "deleted", group: VisitorGroup, detail?: string) {
  return recordEvent(operation, action, { kind: "visitorGroup", id: group.id, title: group.name }, { detail })
}

async function findGroup(store: Store, id: string): Promise<VisitorGroup> {
  const group = (await store.visitors.groups()).find((one) => one.id === id)
  if (!group) throw new Refusal(404, msg`There is no group with the id “${id}”.`)
  return group
}

async function freeName(store: Store, given: string, ownId?: string): Promise<string> {
  const name = tidyName(check("GroupName", { name: given }).name)
  if (!name) throw fieldRefusal("/name", msg`Enter a name for the group`)
  const twin = (await store.visitors.groups()).find((one) => one.id !== ownId && foldCase(one.name) === foldCase(name))
  if (twin) throw fieldRefusal("/name", msg`There is already a group “${twin.name}”`)
  return name
}
