/** V8 copies a string that is all ASCII ten times as fast as one with a single “©”, so that should slow only its slice. */
const SLICE = 2048
const MOST_BYTES_A_UNIT = 3

const scratch = Buffer.allocUnsafeSlow(128_000)

const isHighSurrogate = (unit: number) => unit >= 0xd800 && unit <= 0xdbff

/** The bytes of a page's pieces, in few buffers. It is several times faster than leaving that to the socket. */
export function utf8Of(pieces: readonly string[]): Buffer[] {
  const buffers: Buffer[] = []
  let length = 0
  function flush(): void {
    const buffer = Buffer.allocUnsafe(length)
    scratch.copy(buffer, 0, 0, length)
    buffers.push(buffer)
    length = 0
  }
  for (const piece of pieces) {
    for (let start = 0; start < piece.length; ) {
      let end = start + SLICE
      if (end < piece.length && isHighSurrogate(piece.charCodeAt(end - 1))) end--
      if (length + SLICE * MOST_BYTES_A_UNIT > scratch.length) flush()
      length += scratch.write(piece.slice(start, end), length)
      start = end
    }
  }
  flush()
  return buffers
}
