export function parseHtml(html: string): Document
