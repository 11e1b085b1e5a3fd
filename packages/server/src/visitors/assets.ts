import { extname } from "node:path"
import type { TaggedCache } from "@quoin/engine"
import { type Asset, decodePath, type Site } from "@quoin/site"
import type { RequestHandler } from "express"
import { CachedResponse, secure } from "./responses.ts"
import { sendCompressed } from "./static-text.ts"

const FOR_GOOD = "public, max-age=31536000, immutable"

/** Serves static files and those of plugins by the names that hold a hash. */
export function assetHandler({ assets }: Site, cache: TaggedCache): RequestHandler {
  const responses = new WeakMap<Asset, CachedResponse>()
  return async (request, response, next) => {
    const name = decodePath(request.path.slice(1))
    const asset = name && assets.find(name)
    if (!asset) return next()
    // A page from before a deploy gets today's file. That must not be kept under a name which is not its own.
    response.set("Cache-Control", asset.name === name ? FOR_GOOD : "no-cache")
    // Modules and fonts need it in a preview, if the admin is on another host.
    secure(response).set("Access-Control-Allow-Origin", "*")
    if (asset.text === undefined) {
      const file = asset.file as string
      return (await sendCompressed(cache, file, request, response)) || response.sendFile(file, { dotfiles: "allow" })
    }
    const type = `text/${extname(name).toLowerCase() === ".css" ? "css" : "javascript"}; charset=utf-8`
    const ready = responses.get(asset) ?? new CachedResponse(asset.text, type, () => FOR_GOOD)
    responses.set(asset, ready)
    ready.send(request, response)
  }
}
