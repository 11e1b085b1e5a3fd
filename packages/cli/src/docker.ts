import { isAbsolute, relative, resolve } from "node:path"

/** The image gets the Node that the site is developed on. */
const [NODE] = process.versions.node.split(".")

export const DOCKER_FILES = {
  Dockerfile: `# docker build --tag my-site .
# docker run --init --publish 3000:3000 --volume my-site:/data --stop-timeout 30 my-site

# This image has git and a compiler, which some installs need.
FROM node:${NODE}-bookworm AS packages
WORKDIR /site
COPY package*.json *.tgz ./
RUN if [ -f package-lock.json ]; then npm ci --omit=dev; else npm install --omit=dev; fi

FROM node:${NODE}-bookworm-slim
WORKDIR /site
COPY --from=packages /site/node_modules node_modules
COPY --chown=node:node . .
# The site's compiled TypeScript is kept here. Otherwise each start, worker and command would compile it again.
RUN mkdir -p node_modules/.cache && chown -R node:node node_modules/.cache

# The database, the media and the secret outlast the container.
ENV NODE_ENV=production PORT=3000 QUOIN_DATA=/data
RUN mkdir /data && chown node:node /data
VOLUME /data

USER node
EXPOSE 3000
HEALTHCHECK --start-period=60s CMD ["node", "-e", "fetch('http://127.0.0.1:' + process.env.PORT + '/healthz').then(({ ok }) => process.exit(ok ? 0 : 1))"]
# Without npm or a shell in between, SIGTERM reaches Quoin, which finishes the requests under way.
CMD ["node", "node_modules/quoin/bin/quoin.js", "serve", "--host", "0.0.0.0"]
`,
  ".dockerignore": "**/node_modules\n**/.quoin\n**/.env*\n.git\n.npmrc\nDockerfile\n",
}

/** What to tell the developer if `source`, the range by which the site depends on Quoin, is of no use in a build. */
export function dockerAdvice(folder: string, source: string | undefined): string | undefined {
  if (!source) return `Before you build the Dockerfile, install Quoin in ${resolve(folder)}.`
  const path = /^(git\+)?file:(.*)/.exec(source)?.[2]
  if (path === undefined) return undefined
  const way = relative(folder, resolve(folder, path))
  if (way.endsWith(".tgz") && !isAbsolute(way) && !/[\\/]/.test(way)) return undefined
  return `A Docker build cannot reach ${source}. Before you build, put Quoin's tarball beside the Dockerfile and install that.`
}
