/** The name of a pressed key. WebKit on Linux has none for Tab while Shift is held. */
export function keyOf({ key = "", code }: KeyboardEvent): string {
  return key === "Unidentified" && code === "Tab" ? "Tab" : key
}
