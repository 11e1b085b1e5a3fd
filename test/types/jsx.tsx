import { definePageType, definePlugin, type Html, html, type Renderable, Type, withRenderer } from "quoin"

const Box = ({ title, children }: { title: string; children?: Renderable }) => <div title={title}>{children}</div>
const Late = async () => <p />
const plugin = definePlugin({ type: "note", schema: Type.Object({ text: Type.String() }) })

withRenderer(plugin, ({ data, children }) => (
  <Box title={data.text} key="a">
    <my-widget hidden data-count={1} style={{ marginTop: 0 }} />
    {[html`<p>${<br />}</p>`, children]}
  </Box>
))
definePageType({ key: "a", regions: [{ key: "main" }], template: ({ regions }) => <main>{regions.main}</main> })

export const refused: Html[] = [
  // @ts-expect-error
  <Box key="lacks its title" />,
  // @ts-expect-error
  <Late key="asynchronous" />,
  // @ts-expect-error
  <p key="a promise">{Late()}</p>,
  // @ts-expect-error
  <button key="a function" type="button" onclick={() => {}} />,
]
