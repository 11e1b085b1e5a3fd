import { html, type TemplateContextFor } from "quoin"

// For several regions, write TemplateContextFor<"main" | "sidebar">.
export async function template({ page, regions, meta, menu, asset, language, dir }: TemplateContextFor<"main">) {
  const links = (await menu("main")).map(
    (item) => html`<a href="${item.url}" aria-current="${item.current && "page"}">${item.title}</a>`,
  )
  return html`<!doctype html>
<html lang="${language}" dir="${dir}">
<meta charset="utf-8">
<meta name="viewport" content="width=device-width, initial-scale=1">
<title>${page.title}</title>
${meta}
<link rel="icon" href="data:,">
<link rel="stylesheet" href="${asset("site.css")}">
<nav>${links}</nav>
<main>
<h1>${page.title}</h1>
${regions.main}
</main>
</html>`
}
