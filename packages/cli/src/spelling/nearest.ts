/** The known word that was probably meant, if any is close: by a slip of the keys, or by another name for the same. */
export function nearest(word: string, known: readonly string[]): string | undefined {
  const byDistance = known
    .map((other) => ({ other, distance: distanceBetween(letters(word), letters(other)) }))
    .sort((a, b) => a.distance - b.distance)
  const [closest] = byDistance
  if (closest && closest.distance <= Math.max(1, Math.floor(word.length / 3))) return closest.other
  return byDistance.find(({ other }) => startAlike(word, other))?.other
}

const letters = (word: string) => word.toLowerCase().replace(/[-_ ]/g, "")

const firstPart = (word: string) => word.split(/[-_ ]|(?=[A-Z])/)[0]?.toLowerCase() ?? ""

/** As `staticDir` and `staticFolder` do, or `publish` and `published`. */
function startAlike(a: string, b: string): boolean {
  const [first, second] = [firstPart(a), firstPart(b)]
  return Math.min(first.length, second.length) > 3 && (first.startsWith(second) || second.startsWith(first))
}

/** How many letters must be added, dropped, replaced or swapped with their neighbour. */
function distanceBetween(a: string, b: string): number {
  const rows = [Array.from({ length: b.length + 1 }, (_, j) => j)]
  const at = (i: number, j: number) => rows[i]?.[j] ?? Infinity
  for (let i = 1; i <= a.length; i++) {
    const row = [i]
    rows.push(row)
    for (let j = 1; j <= b.length; j++) {
      const replaced = at(i - 1, j - 1) + Number(a[i - 1] !== b[j - 1])
      const swapped = a[i - 1] === b[j - 2] && a[i - 2] === b[j - 1] ? at(i - 2, j - 2) + 1 : Infinity
      row.push(Math.min(at(i - 1, j) + 1, at(i, j - 1) + 1, replaced, swapped))
    }
  }
  return at(a.length, b.length)
}
