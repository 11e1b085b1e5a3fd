// For checking the icons that a site names. It needs no browser, and is not part of the public interface.
import { allIcons } from "./kit/all-icons.ts"

export { iconKey } from "./kit/icon-key.ts"

export const iconKeys: readonly string[] = Object.keys(allIcons)
