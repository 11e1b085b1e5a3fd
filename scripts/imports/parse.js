// Finds what a file imports, in whatever form it is written.
import { readFileSync, statSync } from "node:fs"
import { dirname, join, resolve } from "node:path"
// TypeScript 7 has no stable API, and esbuild drops the imports of types. The analyzer brings a compiler with an API.
import { ts } from "@custom-elements-manifest/analyzer"
import { filesIn, isSource } from "../workspace.js"

function specifierIn(node) {
  if (ts.isImportDeclaration(node) || ts.isExportDeclaration(node)) return node.moduleSpecifier
  if (ts.isImportTypeNode(node)) return node.argument.literal
  if (ts.isExternalModuleReference(node)) return node.expression
  if (ts.isCallExpression(node) && node.expression.kind === ts.SyntaxKind.ImportKeyword) return node.arguments[0]
}

function specifiersOf(file) {
  const source = ts.createSourceFile(file, readFileSync(file, "utf8"), ts.ScriptTarget.Latest)
  const specifiers = source.typeReferenceDirectives.map(({ fileName }) => fileName)
  function visit(node) {
    const specifier = specifierIn(node)
    if (specifier && ts.isStringLiteralLike(specifier)) specifiers.push(specifier.text)
    ts.forEachChild(node, visit)
  }
  visit(source)
  return [...new Set(specifiers)]
}

const isFile = (path) => statSync(path, { throwIfNoEntry: false })?.isFile()

/** The compiler also accepts a path that ends in ".js", has no ending, or names a folder. */
function targetOf(file, specifier) {
  const path = resolve(dirname(file), specifier)
  return [path, path.replace(/\.js$/, ".ts"), `${path}.ts`, join(path, "index.ts")].find(isFile) ?? path
}

/** Every import below a folder, tests left out. A relative one has a `target`, and any other the `name` of a package. */
export function importsIn(folder) {
  const files = filesIn(folder).filter((file) => isSource(file) || file.endsWith(".js"))
  return files.flatMap((file) =>
    specifiersOf(file).map((specifier) => {
      if (specifier.startsWith(".")) return { file, specifier, target: targetOf(file, specifier) }
      const [name] = /^(@[^/]+\/)?[^/]*/.exec(specifier)
      return { file, specifier, name }
    }),
  )
}
