import { randomUUID } from "node:crypto"
import type { User, Visitor, VisitorGroup } from "@quoin/core"
import { foldText } from "@quoin/core/words"
import { type Db, inBatches } from "./tables.ts"
import { userOf } from "./users.ts"
import { yieldIfDue } from "./yielding.ts"

export interface VisitorQuery {
  /** A part of the address or the name. */
  readonly search?: string
  /** The id of a group. */
  readonly group?: string
}

const READ_AT_ONCE = 2000

/** The groups of visitors, and who is in them. The accounts themselves are those of `Users`. */
export class Visitors {
  constructor(private readonly db: Db) {}

  /** By address, behind one. Staff are among them while they are in a group. */
  async list({ search = "", group }: VisitorQuery, after: string, limit: number): Promise<Visitor[]> {
    const members = this.db.selectFrom("group_members").select("user_id")
    const all = this.db
      .selectFrom("users")
      .selectAll()
      .where((eb) => eb.or([eb("role", "=", "visitor"), eb("id", "in", members)]))
      .$if(Boolean(group), (query) => query.where("id", "in", members.where("group_id", "=", group as string)))
      .orderBy("email")
    // The two databases fold letters differently, so the words are compared here.
    const words = foldText(search).split(/\s+/).filter(Boolean)
    const matches = ({ email, name = "" }: User) => words.every((word) => foldText(`${email} ${name}`).includes(word))
    const size = words.length ? READ_AT_ONCE : limit
    const found: User[] = []
    for (let last: string | undefined = after; last !== undefined && found.length < limit; await yieldIfDue()) {
      const users: User[] = (await all.where("email", ">", last).limit(size).execute()).map(userOf)
      found.push(...users.filter(matches))
      last = users[size - 1]?.email
    }
    return this.withGroups(found.slice(0, limit))
  }

  async withGroups(users: readonly User[]): Promise<Visitor[]> {
    const rows = await inBatches(
      users.map(({ id }) => id),
      (ids) =>
        this.db
          .selectFrom("group_members")
          .innerJoin("visitor_groups", "visitor_groups.id", "group_id")
          .select(["user_id", "id", "name"])
          .where("user_id", "in", ids)
          .orderBy("name"),
    )
    const groupsOf = (user: User) => rows.filter((row) => row.user_id === user.id).map(({ id, name }) => ({ id, name }))
    return users.map((user) => ({ ...user, groups: groupsOf(user) }))
  }

  async setGroups(userId: string, groupIds: readonly string[]): Promise<void> {
    await this.db.deleteFrom("group_members").where("user_id", "=", userId).execute()
    const rows = groupIds.map((id) => ({ user_id: userId, group_id: id }))
    await inBatches(rows, (batch) => this.db.insertInto("group_members").values(batch))
  }

  /** Deletes an account, unless it is one of the staff's. */
  async delete(userId: string): Promise<void> {
    await this.db.deleteFrom("users").where("id", "=", userId).where("role", "=", "visitor").execute()
  }

  /** By name, each with the number of its members. */
  async groups(): Promise<(VisitorGroup & { members: number })[]> {
    const rows = await this.db
      .selectFrom("visitor_groups")
      .leftJoin("group_members", "group_id", "visitor_groups.id")
      .select((eb) => ["id", "name", eb.fn.count("user_id").as("members")])
      .groupBy(["id", "name"])
      .execute()
    const groups = rows.map((row) => ({ ...row, members: Number(row.members) }))
    return groups.sort((a, b) => a.name.localeCompare(b.name))
  }

  async addGroup(name: string): Promise<VisitorGroup> {
    const group = { id: randomUUID(), name }
    await this.db.insertInto("visitor_groups").values(group).execute()
    return group
  }

  async renameGroup(id: string, name: string): Promise<void> {
    await this.db.updateTable("visitor_groups").set({ name }).where("id", "=", id).execute()
  }

  async deleteGroup(id: string): Promise<void> {
    await this.db.deleteFrom("visitor_groups").where("id", "=", id).execute()
  }
}
