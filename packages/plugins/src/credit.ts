import { html } from "@quoin/render"

/** Who made a picture, if the library says so. */
export const creditOf = ({ credit }: { readonly credit?: string }) =>
  credit && html`<small class="credit">${credit}</small>`
