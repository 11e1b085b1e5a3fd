export { html } from "./html.ts"
export { type ImageSource, type ImgOptions, img } from "./img.ts"
export { jsonLd, jsonScript } from "./json-script.ts"
export { createElement } from "./jsx-runtime.ts"
export { escapeHtml, Html, type Renderable, raw } from "./markup.ts"
export { plainText } from "./plain-text.ts"
export { createRenderer, type Renderer, type RendererOptions } from "./renderer.ts"
export {
  type BlockInput,
  type BlockOptions,
  type PluginAssets,
  type RenderablePlugin,
  type RenderBlock,
  type RenderSubregion,
  type SubregionInput,
  type SubregionOptions,
  withRenderer,
} from "./rendering.ts"
export { type Xml, xml } from "./xml.ts"
