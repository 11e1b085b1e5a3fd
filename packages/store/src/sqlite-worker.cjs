// Holds the connection that writes. It answers each statement in turn, until it is sent null.
const { parentPort, workerData } = require("node:worker_threads")
const Database = require("better-sqlite3")
const { LRUCache } = require("lru-cache")

const database = new Database(workerData.file, { timeout: workerData.timeout, fileMustExist: true })
for (const pragma of workerData.pragmas) database.pragma(pragma)

const statements = new LRUCache({
  ...workerData.cache,
  sizeCalculation: (_, sql) => sql.length,
  memoMethod: (sql) => database.prepare(sql),
})

function run({ sql, parameters }) {
  const statement = statements.memo(sql)
  return statement.reader ? { rows: statement.all(parameters) } : statement.run(parameters)
}

parentPort.on("message", (query) => {
  if (!query) {
    database.close()
    return parentPort.close()
  }
  try {
    parentPort.postMessage(run(query))
  } catch ({ message, code }) {
    parentPort.postMessage({ error: { message, code } })
  }
})
