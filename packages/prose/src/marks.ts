import { isSafeUrl } from "@quoin/core"
import type { MarkSpec } from "prosemirror-model"
import type { CustomMark, Feature, NamedClass } from "./options.ts"
import { attribute, plain } from "./specs.ts"

/** In the order in which they nest, the outermost first. */
export const MARKS: Partial<Record<Feature, MarkSpec>> = {
  link: {
    attrs: {
      href: attribute(undefined, (href) => typeof href === "string" && href !== "" && isSafeUrl(href)),
      target: attribute(null, (target) => target === "_blank"),
    },
    inclusive: false,
    parseDOM: [
      {
        tag: "a[href]",
        getAttrs: (element) => {
          const href = element.getAttribute("href")?.trim()
          const target = element.getAttribute("target") === "_blank" ? "_blank" : null
          return href && isSafeUrl(href) ? { href, target } : false
        },
      },
    ],
    toDOM: ({ attrs }) => ["a", { href: attrs.href, target: attrs.target, rel: attrs.target && "noopener" }, 0],
  },
  bold: plain("strong", "b"),
  italic: plain("em", "i"),
  underline: plain("u"),
  strike: plain("s", "del", "strike"),
  sub: { ...plain("sub"), group: "script", excludes: "script" },
  sup: { ...plain("sup"), group: "script", excludes: "script" },
  code: { ...plain("code", "tt"), code: true },
}

/** A class for text is a mark like a site's own. */
export function classAsMark({ name, title }: NamedClass): CustomMark {
  return { name: `class_${name.replaceAll("-", "_")}`, title, tag: "span", class: name }
}

export function customMark({ tag, class: className, attributes = {} }: CustomMark): MarkSpec {
  const names = Object.keys(attributes)
  const required = tag === "span" && !className ? `[${names[0]}]` : ""
  return {
    attrs: Object.fromEntries(
      names.map((name, i) => [
        name,
        attribute(required && !i ? undefined : null, (value) => typeof value === "string"),
      ]),
    ),
    inclusive: !names.length,
    parseDOM: [
      {
        tag: `${tag}${className ? `.${className}` : required}`,
        priority: 60,
        consuming: false,
        getAttrs: (element) => Object.fromEntries(names.map((name) => [name, element.getAttribute(name)])),
      },
    ],
    toDOM: ({ attrs }) => [tag, { class: className, ...attrs }, 0],
  }
}
