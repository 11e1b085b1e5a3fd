// `node --import quoin/register FILE` runs a test or a script as Quoin runs a configuration: with TypeScript and JSX.
import { register } from "node:module"
import { isMainThread } from "node:worker_threads"

// Threads inherit the flag, and SQLite's has no use for it.
if (isMainThread) register("./register-hooks.js", import.meta.url)
