import { definePlugin } from "@quoin/core"
import { type BlockInput, html, withRenderer } from "@quoin/render"
import { type Customization, customized } from "./customize.ts"

interface WithChildren {
  children(): Promise<readonly { readonly title: string; readonly url: string }[]>
}

/** Links to the live pages directly below the page. */
export function subpages<Name extends string = string>(custom: Customization<Name> = {}) {
  const plugin = definePlugin({
    description: "Links to the pages below this one",
    keywords: ["child pages", "menu"],
    icon: "list-tree",
    color: "#13808f",
    group: "Navigation",
    ...customized("subpages", custom),
  })
  return withRenderer(plugin, async ({ context }: BlockInput<unknown, WithChildren>) => {
    const links = (await context.children()).map(({ title, url }) => html`<li><a href="${url}">${title}</a></li>`)
    return links.length > 0 && html`<ul class="subpages">${links}</ul>`
  })
}
