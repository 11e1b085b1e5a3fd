/** Holds up whoever calls `wait()` until it is opened. `reached` resolves once someone has come. */
export function gate() {
  let [open, arrive] = [] as (() => void)[]
  const opened = new Promise<void>((resolve) => (open = resolve))
  const reached = new Promise<void>((resolve) => (arrive = resolve))
  function wait() {
    arrive()
    return opened
  }
  return { wait, reached, open }
}
