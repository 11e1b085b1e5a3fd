import type { ContentInput } from "quoin/server"

export type Blocks = ContentInput[string]
export type Pictures<Name extends string> = Record<Name, { id: string; alt: string; ppoi: [number, number] }>

export const block = (type: string, data: Record<string, unknown> = {}): Blocks => [{ type, data }]
export const text = (text: string) => block("text", { text })
export const section = (opener: Blocks, ...children: Blocks[]) => [...opener, ...children.flat(), ...block("close")]
export const accordion = (title: string, ...children: Blocks[]) => section(block("accordion", { title }), ...children)
export const columns = (...children: Blocks[]) => section(block("columns"), ...children)
