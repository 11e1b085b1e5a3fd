// BlockNote as its guide sets it up, with the blocks that the page brings.
import { BlockNoteView } from "@blocknote/mantine"
import "@blocknote/mantine/style.css"
import { useCreateBlockNote } from "@blocknote/react"
import { createElement } from "react"
import { createRoot } from "react-dom/client"

const initialContent = JSON.parse(document.getElementById("blocks").textContent)

function App() {
  return createElement(BlockNoteView, { editor: useCreateBlockNote({ initialContent }) })
}

createRoot(document.getElementById("app")).render(createElement(App))
