import { definePlugin } from "@quoin/core"
import { html, withRenderer } from "@quoin/render"
import { Type } from "typebox"
import { type Customization, customized } from "./customize.ts"

// One expression is both the field's pattern and the parser, so whatever passes the form can be embedded.
// The players for a playlist and for a channel have names as long as an id.
const YOUTUBE = String.raw`(?:youtu\.be/|youtube(?:-nocookie)?\.com/(?:watch/?\?(?:\S*&)?v=|(?:embed|shorts|live|v)/))(?!videoseries|live_stream)(?<youtube>[\w-]{11})`
const VIMEO = String.raw`vimeo\.com/(?:video/|channels/[\w-]+/|groups/[\w-]+/videos/|(?:showcase|album)/\d+/video/)?(?<vimeo>\d+)(?:/(?<unlisted>[\da-f]+))?`
// The lookahead refuses a space within the address once, and not anew after every `&v=`.
const VIDEO_URL = String.raw`^\s*(?=\S+\s*$)(?:[Hh]ttps?://|//)?(?:(?:www|m|music|player)\.)?(?:${YOUTUBE}|${VIMEO})(?:[/?&#]\S*)?\s*$`

/** The address of the player for a YouTube or Vimeo URL, in the variant that tracks the least. */
export function playerUrl(url: string): string | undefined {
  const { youtube, vimeo, unlisted } = new RegExp(VIDEO_URL, "u").exec(url)?.groups ?? {}
  const [, hours = 0, minutes = 0, seconds = 0] = /[?&#](?:t|start)=(?:(\d+)h)?(?:(\d+)m)?(\d+)?/.exec(url) ?? []
  const start = Number(hours) * 3600 + Number(minutes) * 60 + Number(seconds)
  if (youtube) return `https://www.youtube-nocookie.com/embed/${youtube}${start ? `?start=${start}` : ""}`
  const key = unlisted ?? /[?&]h=([\da-f]+)/.exec(url)?.[1]
  return vimeo && `https://player.vimeo.com/video/${vimeo}?dnt=1${key ? `&h=${key}` : ""}${start ? `#t=${start}s` : ""}`
}

/** An embedded YouTube or Vimeo video. The URL is recognised without a network call. */
export function video<Name extends string = string>(custom: Customization<Name> = {}) {
  const plugin = definePlugin({
    description: "From YouTube or Vimeo",
    keywords: ["movie", "YouTube", "Vimeo", "embed"],
    icon: "video",
    color: "#cc3a3a",
    group: "Media",
    label: "{title} {url}",
    fromUrl: { field: "url", pattern: VIDEO_URL },
    schema: Type.Object({
      url: Type.String({
        title: "Video address",
        pattern: VIDEO_URL,
        messages: { pattern: "Enter the address of one video on YouTube or Vimeo" },
      }),
      title: Type.Optional(Type.String({ description: "Read out to visitors who cannot see the video." })),
    }),
    ...customized("video", custom),
  })
  return withRenderer(plugin, ({ data }) => {
    const player = playerUrl(data.url)
    if (!player) throw new Error(`${data.url} is not the address of a video on YouTube or Vimeo.`)
    return html`<iframe class="video" src="${player}" title="${data.title || "Video"}" width="640" height="360" loading="lazy" allow="fullscreen; picture-in-picture; encrypted-media" referrerpolicy="strict-origin-when-cross-origin"></iframe>`
  })
}
