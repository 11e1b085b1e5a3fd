// The benchmark pages. Every ten blocks are six texts, two images, and an accordion around half of them.

const SENTENCES = [
  "The path leaves the last farm behind and climbs through larches until the valley is a thin green line.",
  "By noon the wind has turned, and the first clouds gather where the ridge meets the glacier.",
]

const KINDS = { T: "text", I: "image", "(": "accordion", ")": "close" }

export const kindOf = (n: number): string => KINDS["TTIT(TTIT)"[n % 10]]

/** Three paragraphs of about 600 characters in all, with a link and bold. */
export function paragraphsOf(n: number) {
  const words = SENTENCES.join(" ")
  return [
    { start: `Text ${n}.`, rest: ` ${words.slice(`Text ${n}.`.length / 3)}` },
    { start: "Start early.", bold: true, rest: ` ${words.slice(9)}` },
    { start: "More walks", href: "/walks/", rest: `. ${words.slice(11)}` },
  ]
}

function paragraphHtml({ start, bold = false, href = "", rest }): string {
  if (href) return `<p><a href="${href}">${start}</a>${rest}</p>`
  return bold ? `<p><strong>${start}</strong>${rest}</p>` : `<p>${start}${rest}</p>`
}

export function benchmarkContent(blocks: number, image: string) {
  const dataOf = {
    text: (n: number) => ({ text: paragraphsOf(n).map(paragraphHtml).join("") }),
    image: (n: number) => ({ image: { id: image, alt: `Picture ${n}` }, caption: `Picture ${n}` }),
    accordion: (n: number) => ({ title: `Section ${n}` }),
    close: () => ({}),
  }
  return {
    main: Array.from({ length: blocks }, (_, n) => ({ id: `b${n}`, type: kindOf(n), data: dataOf[kindOf(n)](n) })),
  }
}
