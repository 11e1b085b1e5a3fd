import { languageName } from "@quoin/core/words"
import { isPublished, type TreeNode } from "@quoin/store"
import { tags } from "../operations/tags.ts"
import { groupOf } from "../pages/translations.ts"
import { fromNodes, linkTo } from "./live.ts"
import { listedAmong, readerKey } from "./readers.ts"
import type { View } from "./view.ts"

/** A language of the site, for a switcher. */
export interface LanguageLink {
  readonly language: string
  /** What the language calls itself. */
  readonly title: string
  readonly url: string
  readonly current: boolean
  /** False if this page has no live translation, and `url` is that of the language's home page. */
  readonly exact: boolean
}

const RIGHT_TO_LEFT = ["Arab", "Hebr", "Thaa", "Syrc", "Nkoo", "Adlm", "Rohg"]
const directions = new Map<string, "ltr" | "rtl">()

export function directionOf(language: string): "ltr" | "rtl" {
  if (!directions.has(language)) {
    try {
      directions.set(
        language,
        RIGHT_TO_LEFT.includes(new Intl.Locale(language).maximize().script ?? "") ? "rtl" : "ltr",
      )
    } catch {
      return "ltr"
    }
  }
  return directions.get(language) as "ltr"
}

/** The live ones among a page and its translations, as far as the view may be told of them. */
async function liveGroup(view: View, node: TreeNode): Promise<TreeNode[]> {
  const { tree } = view.delivery.store
  const group = groupOf(node)
  const read = async () => [
    ...(await tree.withAncestors("id", [group])),
    ...(await tree.withAncestors("original", [group])),
  ]
  const live = (nodes: TreeNode[]) =>
    [...listedAmong(view, nodes).values()].filter((member) => groupOf(member) === group)
  return (await fromNodes(view, tags.translations(group), read, live, readerKey(view))) ?? []
}

/** The live page at `/` and its translations, and then those at paths such as `/de/`. */
async function homePages(view: View): Promise<TreeNode[]> {
  const { site, store } = view.delivery
  const listedAt = async (path: string) => {
    const read = () => store.tree.withAncestors("path", [path])
    const listed = (nodes: TreeNode[]) => [...listedAmong(view, nodes).values()].filter((node) => node.path === path)
    return (await fromNodes(view, tags.url(path), read, listed, `home ${readerKey(view)}`)) ?? []
  }
  const [home] = await listedAt("/")
  const homes = home ? [...(await liveGroup(view, home))] : []
  for (const language of site.languages) homes.push(...(await listedAt(`/${language.toLowerCase()}/`)))
  return homes
}

/** `line` leads from the root down to the page. */
export async function languageLinks(view: View, line: readonly TreeNode[]): Promise<LanguageLink[]> {
  const { languages } = view.delivery.site
  const [page, root] = [line.at(-1), line[0]]
  if (!page || !root || languages.length < 2) return []
  const twins = await liveGroup(view, page)
  const nodes = [...twins, ...(await liveGroup(view, root))]
  // Pages may stand beside the home page rather than below it, and then their root is no home page.
  const isComplete = languages.every((language) => nodes.some((node) => node.language === language))
  if (!isComplete) nodes.push(...(await homePages(view)))
  return languages.flatMap((language) => {
    const node = nodes.find((node) => node.language === language)
    return node ? linkIn(view, language, linkTo(node, view.base).url, twins.includes(node)) : []
  })
}

export function linkIn(view: View, language: string, url: string, exact: boolean): LanguageLink {
  return { language, title: languageName(language), url, current: language === view.language, exact }
}

/** The first live top-level page in the language that is chosen from those that have one. */
export async function homeFor(view: View, choose: (offered: string[]) => string | false): Promise<string | undefined> {
  const { site, store } = view.delivery
  const tops = site.languages.length > 1 ? (await store.tree.children(null, 0, 200)).filter(isPublished) : []
  const offered = site.languages.filter((code) => tops.some(({ language }) => language === code))
  const best = (offered.length && choose(offered)) || offered[0]
  const home = tops.find(({ language }) => language === best)
  return home && linkTo(home, view.base).url
}
