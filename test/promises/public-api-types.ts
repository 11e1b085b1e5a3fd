// Writes a type on one line, in a form that does not depend on where or in which order things are declared.
import { ts } from "@custom-elements-manifest/analyzer"

const { NodeBuilderFlags, SymbolFlags, SyntaxKind, factory } = ts
const FLAGS =
  NodeBuilderFlags.NoTruncation | NodeBuilderFlags.UseAliasDefinedOutsideCurrentScope | NodeBuilderFlags.IgnoreErrors

const printer = ts.createPrinter({ removeComments: true })
const nowhere = ts.createSourceFile("", "", ts.ScriptTarget.Latest)

const textOf = (node) => printer.printNode(ts.EmitHint.Unspecified, node, nowhere).replace(/\s+/g, " ")
const sorted = (nodes) => nodes.toSorted((a, b) => (textOf(a) < textOf(b) ? -1 : 1))

/** The compiler orders a union by when it first met each part. */
function normalised(node) {
  const visited = ts.visitEachChild(node, normalised, undefined)
  if (ts.isUnionTypeNode(visited)) return factory.createUnionTypeNode(sorted(visited.types))
  if (ts.isTypeLiteralNode(visited)) return factory.createTypeLiteralNode(sorted(visited.members))
  return visited
}

const written = (node) => textOf(normalised(node)).replaceAll("; }", " }")

export function typePrinter(checker) {
  const nodeOf = (type, flags = 0) => checker.typeToTypeNode(type, undefined, FLAGS | flags)
  const hasOnlyMembers = (type) =>
    type.isIntersection()
      ? type.types.every(hasOnlyMembers)
      : type.flags & ts.TypeFlags.Object && type.getProperties().length && !checker.isArrayLikeType(type)

  return {
    /** A class, an interface or a type alias. Members have lines of their own. */
    declaration(symbol, type): string {
      const declared = symbol.declarations.find((node) => node.typeParameters)?.typeParameters ?? []
      const parameters = declared.map((node) =>
        written(checker.typeParameterToDeclaration(checker.getTypeAtLocation(node), undefined, FLAGS)),
      )
      const kind = symbol.flags & SymbolFlags.Class ? "class" : "type"
      const head = parameters.length ? `${kind}<${parameters.join(", ")}>` : kind
      if (!(symbol.flags & SymbolFlags.TypeAlias) || hasOnlyMembers(type)) return head
      return `${head} = ${written(nodeOf(type, NodeBuilderFlags.InTypeAlias))}`
    },

    value(type, isOptional: boolean): string {
      const node = nodeOf(type)
      const parts = ts.isUnionTypeNode(node) ? node.types : [node]
      const present = parts.filter(({ kind }) => !isOptional || kind !== SyntaxKind.UndefinedKeyword)
      if (present.length === 1 && ts.isTypeLiteralNode(present[0]) && present[0].members.length) return "{…}"
      return written(present.length ? factory.createUnionTypeNode(present) : node)
    },

    signature: (signature): string =>
      written(checker.signatureToSignatureDeclaration(signature, SyntaxKind.FunctionType, undefined, FLAGS)),
  }
}
