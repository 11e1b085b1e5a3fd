// Lists what the built package exports, as its users' compilers see it. Where something is declared plays no part.
import { join } from "node:path"
// TypeScript 7 has no stable API, and the analyzer brings a compiler that has one.
import { ts } from "@custom-elements-manifest/analyzer"
import { manifestOf } from "../../scripts/workspace.js"
import type { Item, Marks } from "./public-api-items.ts"
import { typePrinter } from "./public-api-types.ts"

const { SymbolFlags, TypeFlags, ModifierFlags, SignatureKind } = ts
const OPTIONS = { module: ts.ModuleKind.NodeNext, target: ts.ScriptTarget.ESNext, strict: true, types: [] }
/** Types whose first argument is what a caller works with. */
const WRAPPERS = ["Promise", "Array", "ReadonlyArray", "Iterable", "AsyncIterable", "Generator", "AsyncGenerator"]

const isOwnNode = (node) => !node.getSourceFile().fileName.includes("/node_modules/")
/** What a mapped type makes up has no declaration. */
const isOwn = (symbol) => symbol.declarations?.some(isOwnNode) ?? true
const modifiersOf = (symbol) => (symbol.declarations?.length ? ts.getCombinedModifierFlags(symbol.declarations[0]) : 0)
const isTagged = (node) => Boolean(node && ts.getJSDocDeprecatedTag(node))
/** The comment may stand before a whole `export { … }`. */
const isDeprecatedNode = (node) => isTagged(node) || (ts.isExportSpecifier(node) && isTagged(node.parent.parent))
const isDeprecated = (symbol) => Boolean(symbol.declarations?.length) && symbol.declarations.every(isDeprecatedNode)

const isIgnored = (member) => member.getJsDocTags().some(({ name }) => name === "ignore")

function isPublic(member) {
  const isHidden = member.name.startsWith("#") || member.name === "prototype"
  return !isHidden && !(modifiersOf(member) & ModifierFlags.NonPublicAccessibilityModifier)
}

/** The compiler's name for a member such as `[Symbol.iterator]` ends in a number that differs from run to run. */
const nameOf = (member) => member.name.replace(/^__@(\w+)@\d+$/, "[$1]")

/** For "a.b(1).c", these are "a", "a.b" and "a.b(1)". */
const pathsTo = (name: string) => [...name.matchAll(/[.(]/g)].map(({ index }) => name.slice(0, index))

class Lister {
  constructor(checker, exported: Set<unknown>, wanted: string[]) {
    this.checker = checker
    this.exported = exported
    this.print = typePrinter(checker)
    this.wanted = new Set(wanted)
    this.leadsToWanted = new Set(wanted.flatMap(pathsTo))
  }

  *ofExport(name: string, symbol, deprecated: boolean): Generator<Item> {
    if (symbol.flags & SymbolFlags.Type) {
      const type = this.checker.getDeclaredTypeOfSymbol(symbol)
      yield { name, detail: this.print.declaration(symbol, type), deprecated }
      if (isOwn(symbol) || this.leadsToWanted.has(name)) yield* this.inside(name, type, [], true)
    }
    if (!(symbol.flags & SymbolFlags.Value)) return
    const type = this.checker.getTypeOfSymbol(symbol)
    if (symbol.flags & SymbolFlags.Class) yield* this.ofClass(name, type)
    else if (isOwn(symbol)) yield* this.ofValue(name, type, [], { deprecated })
    else yield { name, detail: "from a dependency", deprecated }
  }

  *ofClass(name: string, type) {
    for (const signature of type.getConstructSignatures()) {
      if (signature.declaration && !isPublic(signature.declaration.symbol)) continue
      yield* this.ofSignature(`${name}.constructor`, signature, [])
    }
    yield* this.ofMembers(`${name}::`, type, [])
  }

  *ofValue(name: string, type, within, marks: Marks) {
    const present = marks.optional ? this.checker.getNonNullableType(type) : type
    const isFunction = present.getCallSignatures().length && !present.aliasSymbol && !present.getProperties().length
    if (isFunction && present.objectFlags & ts.ObjectFlags.Anonymous) {
      for (const one of present.getCallSignatures()) yield* this.ofSignature(name, one, within, marks)
      return
    }
    yield { name, detail: this.print.value(type, marks.optional), ...marks }
    yield* this.inside(name, type, within)
  }

  *ofSignature(name: string, signature, within, marks: Marks = {}) {
    const deprecated = marks.deprecated || isTagged(signature.declaration)
    yield { name, detail: this.print.signature(signature), ...marks, deprecated }
    // By position, since a parameter's name is no promise.
    for (const [index, parameter] of signature.parameters.entries()) {
      yield* this.inside(`${name}(${index + 1})`, this.checker.getTypeOfSymbol(parameter), within)
    }
    yield* this.inside(`${name}()`, signature.getReturnType(), within)
  }

  *ofMembers(path: string, type, within) {
    for (const member of this.checker.getPropertiesOfType(type).filter(isPublic)) {
      const name = path + nameOf(member)
      if ((!isOwn(member) || isIgnored(member)) && !this.wanted.has(name)) continue
      yield* this.ofValue(name, this.checker.getTypeOfSymbol(member), within, {
        optional: Boolean(member.flags & SymbolFlags.Optional),
        readonly: Boolean(modifiersOf(member) & ModifierFlags.Readonly),
        deprecated: isDeprecated(member),
      })
    }
  }

  /** The members of a type that has no public name of its own are promised under the path that leads to them. */
  *inside(path: string, type, within, isDeclaration = false) {
    const isWanted = this.leadsToWanted.has(path)
    const hasName = [type.aliasSymbol, type.symbol].some((symbol) => this.exported.has(symbol))
    if (hasName && !isDeclaration && !isWanted) return
    const identity = type.aliasSymbol && isOwn(type.aliasSymbol) ? type.aliasSymbol : (type.symbol ?? type)
    const isRecursive = within.includes(identity) && !WRAPPERS.includes(identity.name)
    if (isRecursive && !isWanted) return

    const deeper = [...within, identity]
    if (type.isUnion()) {
      for (const part of type.types) yield* this.inside(path, part, type.aliasSymbol ? deeper : within)
    } else if (WRAPPERS.includes(type.symbol?.name) && type.target) {
      const [item] = this.checker.getTypeArguments(type)
      yield* this.inside(path, item, within)
    } else if (type.flags & (TypeFlags.Object | TypeFlags.Intersection) && !this.checker.isTupleType(type)) {
      const isForeign = type.symbol && !isOwn(type.symbol) && !(type.objectFlags & ts.ObjectFlags.Mapped)
      if (isForeign && !isWanted) return
      yield* this.ofMembers(`${path}.`, type, deeper)
      for (const signature of this.checker.getSignaturesOfType(type, SignatureKind.Call)) {
        yield* this.ofSignature(path, signature, deeper)
      }
      for (const { keyType, type: value } of this.checker.getIndexInfosOfType(type)) {
        yield* this.ofValue(`${path}.[${this.checker.typeToString(keyType)}]`, value, deeper, {})
      }
    }
  }
}

/** An export, and what it re-exports in turn, down to the declaration. */
function chainOf(checker, symbol) {
  if (!(symbol.flags & SymbolFlags.Alias)) return [symbol]
  return [symbol, ...chainOf(checker, checker.getImmediateAliasedSymbol(symbol))]
}

/**
 * The exports of each entry of the package built at `root`, with their members.
 *
 * `wanted` names are also looked for where the list would otherwise stop: among the members that come from a dependency,
 * and inside types that have a public name. A member that has moved there is not lost.
 */
export function exportsOf(root: string, wanted: string[] = []): Item[] {
  const entries = Object.entries(manifestOf(root).exports).filter(([, { types }]) => types)
  const files = entries.map(([, { types }]) => join(root, types))
  const program = ts.createProgram(files, OPTIONS)
  const checker = program.getTypeChecker()
  const exports = entries.flatMap(([entry], index) => {
    const module = checker.getSymbolAtLocation(program.getSourceFile(files[index]))
    return checker.getExportsOfModule(module).map((symbol) => {
      const chain = chainOf(checker, symbol)
      return { name: `quoin${entry.slice(1)} ${symbol.name}`, symbol: chain.at(-1), chain }
    })
  })
  const lister = new Lister(checker, new Set(exports.map(({ symbol }) => symbol)), wanted)
  return exports.flatMap(({ name, symbol, chain }) => [...lister.ofExport(name, symbol, chain.some(isDeprecated))])
}
