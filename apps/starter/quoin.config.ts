import { defineSite } from "quoin"
import * as stock from "quoin/plugins"
import { notice } from "./plugins/notice.ts"
import { template } from "./template.ts"

export default defineSite({
  name: "My site",
  plugins: [
    stock.text(),
    notice,
    stock.quote(),
    stock.image(),
    stock.hero(),
    stock.video(),
    stock.download(),
    stock.button(),
    stock.subpages(),
    stock.accordion(),
    stock.columns(),
    stock.group(),
    stock.close(),
  ],
  pageTypes: [{ key: "standard", regions: [{ key: "main" }], template }],
  menus: [{ key: "main" }],
  staticFolder: new URL("static", import.meta.url),
})
