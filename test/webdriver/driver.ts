/** What a test needs of a browser. Firefox speaks WebDriver BiDi and WebKit the classic protocol, with the same actions. */
export interface Driver {
  goto(url: string): Promise<void>
  /** Resolves to the value of an expression, which may be a promise, and must give a string. */
  evaluate(expression: string): Promise<string>
  /** Sends input as the system would: https://www.w3.org/TR/webdriver2/#actions */
  perform(source: object): Promise<void>
  /** A PNG in Base64. */
  screenshot(): Promise<string>
}

export const WINDOW = { width: 1440, height: 1000 }
