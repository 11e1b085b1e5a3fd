// Every setting that a site can write. When a type gains one, the compiler asks for it here: add `name: true`.
import type { Region, SiteEvent } from "@quoin/core"
import type {
  Action,
  AdminScreen,
  Application,
  Collection,
  Command,
  FurtherSite,
  Provides,
  SiteConfig,
} from "@quoin/server"
import { icon } from "./icons.ts"
import { withLabel } from "./labels.ts"
import { schema } from "./schemas.ts"
import { type Known, named, settings } from "./walk.ts"

const filter = { allow: true, deny: true } as const
const limits = { min: true, max: true } as const

const region: Known<Region> = { key: true, title: true, inherited: true, ...filter, ...limits }

const plugin: Known<SiteConfig["plugins"][number]> = {
  type: true,
  title: true,
  description: true,
  keywords: true,
  icon,
  color: true,
  group: true,
  label: true,
  schema,
  fromUrl: { field: true, pattern: true },
  sections: true,
  regions: filter,
  children: { ...filter, ...limits },
  sideBySide: { widths: true, column: true },
  ...limits,
  check: true,
  role: true,
  version: true,
  migrations: true,
  formerTypes: true,
  rendering: {
    render: true,
    subregion: true,
    marks: true,
    groupChildren: true,
    css: true,
    script: true,
    handlers: true,
  },
}

const pageType: Known<SiteConfig["pageTypes"][number]> = {
  key: true,
  title: true,
  regions: region,
  schema,
  version: true,
  migrations: true,
  requiresApproval: true,
  template: true,
}

const collection: Known<Collection> = {
  name: true,
  title: true,
  schema,
  regions: region,
  label: true,
  drafts: true,
  version: true,
  migrations: true,
  requiresApproval: true,
  translatable: true,
  singleton: true,
  perSite: true,
  private: true,
  api: true,
  searchable: true,
  attachments: true,
  inbox: true,
  indexes: true,
  unique: true,
  sort: true,
  columns: true,
  filters: true,
  access: { read: true, write: true, publish: true, only: true, page: true },
  url: true,
  render: true,
  details: true,
}

const application: Known<Application> = {
  key: true,
  title: true,
  like: true,
  routes: named(settings<Application["routes"][string]>({ path: true, view: true, post: true })),
  sitemap: true,
}

const events: Known<Record<SiteEvent["action"], unknown>> = {
  created: true,
  changed: true,
  published: true,
  unpublished: true,
  scheduled: true,
  moved: true,
  restricted: true,
  opened: true,
  deleted: true,
  restored: true,
  purged: true,
  replaced: true,
  reviewRequested: true,
  reviewWithdrawn: true,
  approved: true,
  sentBack: true,
}

const offered = { title: true, role: true, permission: true } as const
const actions = named(settings<Action>({ ...offered, kinds: true, run: true }))

const provides: Known<Provides> = {
  plugins: withLabel(settings(plugin)),
  collections: withLabel(settings(collection)),
  applications: application,
  processors: true,
  widgets: true,
  screens: named(settings<AdminScreen>({ ...offered, render: true })),
  menuItems: named(settings<Provides["menuItems"][string]>({ ...offered, url: true })),
  toolbarActions: actions,
  bulkActions: actions,
  commands: named(settings<Command>({ description: true, run: true })),
  events: settings(events, "event"),
  permissions: named(settings<Provides["permissions"][string]>({ role: true, siteWide: true, perSite: true })),
  roles: named(settings<Provides["roles"][string]>({ title: true, extends: true, permissions: true })),
  migrations: true,
  words: true,
  wordpress: true,
}

const signIn: Known<NonNullable<SiteConfig["signIn"]>> = {
  providers: {
    key: true,
    title: true,
    clientId: true,
    clientSecret: true,
    issuer: true,
    scope: true,
    secretIn: true,
    authorize: true,
    token: true,
    profile: true,
    verifiedEmail: true,
  },
  patterns: true,
  template: true,
  visitors: true,
  currentUser: true,
  url: true,
}

const images: Known<NonNullable<SiteConfig["images"]>> = {
  formats: true,
  s3: {
    bucket: true,
    accessKeyId: true,
    secretAccessKey: true,
    sessionToken: true,
    credentials: true,
    region: true,
    publicUrl: true,
  },
  processors: true,
}

const headless = {
  frontEnd: { url: true, preview: true },
  webhooks: { url: true, secret: true, timeout: true },
} as const

const furtherSite: Known<FurtherSite> = {
  key: true,
  name: true,
  url: true,
  hosts: true,
  ...headless,
  templates: true,
  languages: true,
  staticFolder: true,
  rootFolder: true,
  notFound: true,
  forbidden: true,
  serverError: true,
}

export const site: Known<SiteConfig> = {
  name: true,
  url: true,
  sites: furtherSite,
  adminUrl: true,
  trustProxy: true,
  editLink: true,
  languages: true,
  words: true,
  keyedUrls: true,
  api: true,
  search: true,
  plugins: withLabel(settings(plugin)),
  renderer: true,
  pageTypes: pageType,
  menus: { key: true, title: true },
  rootFolder: true,
  serverError: true,
  widgets: true,
  staticFolder: true,
  notFound: true,
  forbidden: true,
  collections: withLabel(settings(collection)),
  applications: application,
  extensions: {
    name: true,
    categories: true,
    provides: (value, place) => {
      const added = Object.fromEntries(place.categories.map((category) => [category, true]))
      return settings<Provides>({ ...added, ...provides }, "category")(value, place)
    },
  },
  wordpress: true,
  block: true,
  services: { slugs: true, mail: true, storage: true },
  mailFrom: true,
  logDays: true,
  ...headless,
  signIn,
  images,
  cache: { megabytes: true, control: true, onChange: true },
}
