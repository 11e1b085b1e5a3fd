// Whoever imports this gets rich text fields that wait for nothing.
import * as module from "./extras.ts"
import { extras } from "./later.ts"

extras.loaded = module
