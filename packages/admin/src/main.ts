import { registerWidget } from "@quoin/fields/elements"
import { adoptStyles, afterStart, speak } from "@quoin/fields/kit"
import type { Boot } from "./boot.ts"
import { DocumentEditor } from "./document/editor.ts"
import css from "./styles/admin.css"
import documentCss from "./styles/document.css"

/** If the module fails, its fields get the stock control for their type, and the page can still be edited. */
async function loadWidget([format, url]: [string, string], index: number): Promise<void> {
  try {
    const element = (await import(url)).default
    // A subclass, since one class may serve several formats but can be defined only once.
    customElements.define(`quoin-widget-${index}`, class extends element {} as unknown as CustomElementConstructor)
    registerWidget(format, `quoin-widget-${index}`)
  } catch (error) {
    console.error(
      `The widget for the format "${format}" could not be loaded. Its default export must be an element's class.`,
      error,
    )
  }
}

/** The editor is in the first bundle, since it is the screen that must not keep anyone waiting. */
async function screenOf(boot: Boot): Promise<HTMLElement> {
  const { screen } = boot
  if (screen.name === "document") {
    customElements.define("quoin-screen", DocumentEditor)
    return new DocumentEditor({ ...boot, screen })
  }
  const later = await import("./later.ts")
  const validators = await later.validatorsOf(boot)
  const Shown = later[screen.name]
  customElements.define("quoin-screen", Shown)
  return new Shown(boot as never, validators)
}

/** In the browser's cache, a script outlasts a lost connection and an upgrade of the server. */
async function prefetch(urls: readonly string[]): Promise<void> {
  for (const url of urls) await (await fetch(url, { priority: "low" })).blob()
}

// No await at the top: later chunks import this one, and would wait for it.
async function start(boot: Boot): Promise<void> {
  speak(boot.language, boot.words)
  adoptStyles(document, [css, documentCss])
  const widgets = "forms" in boot.screen ? Object.entries(boot.widgets) : []
  const [screen] = await Promise.all([screenOf(boot), ...widgets.map(loadWidget)])
  document.body.prepend(screen)
  afterStart(() => prefetch(boot.laterScripts).catch(() => {}))
}

start(JSON.parse(document.getElementById("boot")?.textContent ?? ""))
