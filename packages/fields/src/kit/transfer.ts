/** What was pasted or dropped. */
export interface Transfer {
  readonly types: readonly string[]
  readonly files: readonly File[]
  getData(type: string): string
}

/** The browser empties its own object when the event is over. */
export function copyOf(data: DataTransfer): Transfer {
  const texts = new Map(data.types.map((type) => [type, data.getData(type)]))
  return { types: [...data.types], files: [...data.files], getData: (type) => texts.get(type) ?? "" }
}
