function shortestCircle(start, targetsOf) {
  const paths = [[start]]
  const reached = new Set()
  for (const path of paths) {
    for (const target of targetsOf.get(path.at(-1)) ?? []) {
      if (target === start) return [...path, start]
      if (reached.has(target)) continue
      reached.add(target)
      paths.push([...path, target])
    }
  }
}

/**
 * Circles of imports, each as its files with the first one again at the end. A tangle holds countless circles, so these
 * are the shortest ones that together show every file in it.
 */
export function* circlesIn(imports) {
  const targetsOf = new Map(imports.map(({ file }) => [file, []]))
  for (const { file, target } of imports) {
    if (target) targetsOf.get(file).push(target)
  }
  const circles = [...targetsOf.keys()].map((file) => shortestCircle(file, targetsOf)).filter(Boolean)
  const shown = new Set()
  for (const circle of circles.sort((a, b) => a.length - b.length)) {
    if (shown.has(circle[0])) continue
    for (const file of circle) shown.add(file)
    yield circle
  }
}
