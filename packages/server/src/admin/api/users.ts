import type { User } from "@quoin/core"
import { check } from "@quoin/engine"
import { type Call, CURSOR, type Route, route } from "./route.ts"

/** Everyone has these for their own account, and admins for anyone's. */
const credentials = (
  root: "/account" | "/users/:id",
  needs: string,
  whose: (call: Call) => User | Promise<User>,
): Route[] => [
  route({
    at: `GET ${root}/credentials`,
    needs,
    summary: "The sessions and API tokens, the newest first",
    answer: "Credentials",
    run: async (call) => ({ items: await call.quoin.users.credentials((await whose(call)).email) }),
  }),
  route({
    at: `DELETE ${root}/credentials/:credential`,
    needs,
    summary: "End a session or an API token",
    run: async (call) => call.quoin.users.revoke((await whose(call)).email, String(call.request.params.credential)),
  }),
]

export const userRoutes: Route[] = [
  ...credentials("/account", "account", ({ user }) => user),
  ...credentials("/users/:id", "users.manage", ({ id, quoin }) => quoin.users.get(id)),
  route({
    at: "GET /account",
    needs: "account",
    summary: "The user who is signed in",
    answer: "User",
    run: ({ user }) => user,
  }),
  route({
    at: "PATCH /account",
    needs: "account",
    summary: "Change one’s own name, or the language of the admin",
    body: "AccountChange",
    answer: "User",
    run: ({ user, body, quoin }) => quoin.users.updateAccount(user.email, body),
  }),
  route({
    at: "POST /account/tokens",
    needs: "account",
    summary: "Make an API token. It is shown this once",
    body: "NewToken",
    answer: "Token",
    created: true,
    run: async ({ user, body, quoin }) => ({
      token: await quoin.users.createToken(user.email, check("NewToken", body).label),
    }),
  }),
  route({
    at: "GET /names",
    needs: "account",
    summary: "The names that go with some email addresses",
    query: { emails: "The addresses, with a space between each two" },
    answer: "Names",
    run: async ({ query, quoin }) => ({ items: await quoin.users.names(query.emails?.split(" ") ?? []) }),
  }),
  route({
    at: "GET /users",
    needs: "users.manage",
    summary: "All users, the oldest first",
    answer: "Users",
    run: async ({ quoin }) => ({ items: await quoin.users.list() }),
  }),
  route({
    at: "POST /users",
    needs: "users.manage",
    summary: "Add a user, and mail them a sign-in link",
    body: "NewUser",
    answer: "User",
    created: true,
    run: ({ body, quoin }) => quoin.users.invite(body),
  }),
  route({
    at: "PATCH /users/:id",
    needs: "users.manage",
    summary: "Change a user’s name, role or subtree, or deactivate them; 409 for the last admin",
    body: "UserChange",
    answer: "User",
    run: ({ id, body, quoin }) => quoin.users.update(id, body),
  }),
  route({
    at: "GET /log",
    needs: "log.read",
    summary: "Who published, moved or deleted what, the latest first",
    query: CURSOR,
    answer: "Log",
    run: ({ query, quoin }) => quoin.users.log(query.cursor),
  }),
]
