import { t, uniqueId } from "@quoin/fields/kit"
import { html, nothing, render, type TemplateResult } from "lit"
import { explain, failureBanner, field } from "./parts.ts"

interface Question<Answer> {
  readonly title: string
  /** A function is given the means to draw the dialog again, and to close it with an answer. */
  readonly body?: TemplateResult | ((redraw: () => void, close: (answer?: Answer) => void) => TemplateResult)
  /** The label of the button that goes ahead. Without it there is only one to close the dialog. */
  readonly action?: string
  readonly class?: string
  /** It cannot be closed without going ahead. */
  readonly insistent?: boolean
  /** While this says no, the button that goes ahead does nothing. */
  isReady?(): boolean
  /** While this says no, Cancel and Escape do nothing, since what is under way would happen in any case. */
  canCancel?(): boolean
  /** Gets the values of the form. If it throws, the dialog shows why and stays open. */
  run?(values: Record<string, string>): Answer | Promise<Answer>
}

/** Shows a modal form. It resolves to what `run` gave, or to `undefined` if the user cancelled. */
export function ask<Answer = true>(question: Question<Answer>): Promise<Answer | undefined> {
  const { title, body, action, insistent, isReady = () => true, run = () => true as Answer } = question
  const { canCancel = () => true } = question
  const dialog = Object.assign(document.createElement("dialog"), { className: `q-dialog ${question.class ?? ""}` })
  const id = uniqueId()
  let [busy, failure] = [false, ""]

  return new Promise((resolve) => {
    const close = (answer?: Answer) => {
      dialog.close()
      dialog.remove()
      resolve(answer)
    }
    const onSubmit = async (event: SubmitEvent) => {
      event.preventDefault()
      if (busy || !action || !isReady()) return
      const values = Object.fromEntries(new FormData(event.target as HTMLFormElement)) as Record<string, string>
      busy = true
      draw()
      try {
        return close(await run(values))
      } catch (error) {
        ;[busy, failure] = [false, explain(error)]
        draw()
        dialog.querySelector("footer")?.scrollIntoView({ block: "nearest" })
      }
    }
    const draw = () => {
      const cancel = html`<button type="button" class="q-button" ?disabled=${!canCancel()} @click=${() => close()}>${action ? t`Cancel` : t`Close`}</button>`
      const form = html`<form @submit=${onSubmit}>
        <h2 id=${id} dir="auto">${title}</h2>
        ${typeof body === "function" ? body(draw, close) : body}${failureBanner(failure)}
        <footer>
          ${insistent ? nothing : cancel}
          ${action ? html`<button class="q-button q-primary" aria-disabled=${busy || !isReady()}>${action}</button>` : nothing}
        </footer>
      </form>`
      render(form, dialog)
    }
    dialog.setAttribute("aria-labelledby", id)
    dialog.addEventListener("close", () => {
      const stays = dialog.isConnected && (insistent || !canCancel())
      return stays ? dialog.showModal() : close()
    })
    document.body.append(dialog)
    draw()
    dialog.showModal()
  })
}

/** Shows a link or a token, to be copied. */
export async function showSecret(title: string, label: string, secret: string, help: string): Promise<void> {
  const box = html`<input class="q-input" readonly value=${secret} @focus=${({ target }: { target: HTMLInputElement }) => target.select()}>`
  await ask({ title, body: field(label, box, help), action: t`Copy`, run: () => navigator.clipboard.writeText(secret) })
}
