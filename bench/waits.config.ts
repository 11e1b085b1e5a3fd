// The demo, with a screen that imports within the serving process, as an extension might.
import demo from "../apps/demo/quoin.config.ts"

const render = async ({ quoin, posted }) => JSON.stringify((await quoin.transfer.importWordPress(posted.file)).pages)
const importing = { name: "bench", provides: { screens: { import: { title: "Import", render } } } }

export default { ...demo, extensions: [...demo.extensions, importing] }
