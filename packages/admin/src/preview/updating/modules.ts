function modulesIn({ head }: Document): string[] {
  return [...head.querySelectorAll('script[type="module"][src]')].map((script) => script.getAttribute("src") ?? "")
}

/** Runs the scripts that a newly added block brings. An element that `DOMParser` has made never does by itself. */
export function runNewModules(page: Document, old: Document, next: Document): void {
  const known = modulesIn(old)
  for (const src of modulesIn(next)) {
    if (known.includes(src)) continue
    const script = Object.assign(page.createElement("script"), { type: "module", src, async: false })
    page.head.append(script)
    script.remove()
  }
}
