export type Params = { readonly [name: string]: string | number }

/**
 * The URL of a route of an application, wherever an editor has mounted that. It prefers the page's language. If the
 * application is not live anywhere, or with `exact` not in that language, it gives `fallback`, and without one it throws.
 * With `site` it looks on the site with that key, and the URL of another site is absolute.
 */
export type Reverse = (
  application: string,
  route: string,
  params?: Params,
  options?: {
    readonly fallback?: string
    readonly language?: string
    readonly exact?: boolean
    readonly site?: string
  },
) => Promise<string>

/** An application, as far as its URLs go. */
export interface Routed<Route extends { readonly path: string } = { readonly path: string }> {
  readonly routes: { readonly [name: string]: Route }
}
