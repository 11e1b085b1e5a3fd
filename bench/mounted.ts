// The demo in an Express application of its own, as the manual mounts it. It prints its address.
import express from "express"
import config from "../apps/demo/quoin.config.ts"
import { createQuoin } from "../dist/index.js"

const quoin = await createQuoin(config)
const app = express().use("/admin", quoin.admin).use(quoin.site, quoin.notFound)
const server = app.listen(0, "127.0.0.1", () => console.log(`Site: http://127.0.0.1:${server.address().port}/`))
