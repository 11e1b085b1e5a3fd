import { html, type PageContext } from "quoin"

const callout =
  (title: string, text: string) =>
  ({ translate }: PageContext) =>
    html`<p class="callout"><strong>${translate(title)}</strong> ${translate(text)}</p>`

async function account({ visitor, translate, url }: PageContext) {
  const member = await visitor()
  if (!member) return undefined
  return html`<form class="callout account" method="post" action="${url("/_auth/sign-out")}">
<p>${translate("Signed in as")} <strong>${member.name || member.email}</strong></p>
<button class="button">${translate("Sign out")}</button></form>`
}

export const snippets = {
  account: { title: "Who is signed in", render: account },
  emergency: {
    title: "Emergency number",
    render: callout("In an emergency, call 112.", "The hut has a radio and a first-aid room."),
  },
  packing: {
    title: "Packing reminder",
    render: callout("Bring a sleeping bag liner.", "Blankets and slippers are here."),
  },
}
