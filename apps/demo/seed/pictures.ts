// The demo's pictures: layered mountain scenes, drawn as SVG and saved as JPEG.
import sharp from "sharp"

const [WIDTH, HEIGHT] = [1600, 1000]

interface Scene {
  /** The same seed draws the same ridges. */
  readonly seed: number
  readonly sky: readonly [top: string, horizon: string]
  /** From the farthest to the nearest. */
  readonly ridges: readonly string[]
  readonly sun: readonly [x: number, y: number, color: string]
  readonly trees: string
  readonly hut?: boolean
  readonly lake?: boolean
}

export const SCENES = {
  hut: {
    seed: 7919,
    sky: ["#e98f6b", "#fbe0b0"],
    ridges: ["#c99590", "#8f7585", "#566070", "#2c4340"],
    sun: [1275, 400, "#fff4d6"],
    trees: "#d9913b",
    hut: true,
  },
  lake: {
    seed: 104_729,
    sky: ["#6fb1d6", "#dff0ee"],
    ridges: ["#a6c3d6", "#6c98ad", "#35645c"],
    sun: [1120, 275, "#fffbe6"],
    trees: "#21473b",
    lake: true,
  },
  summit: {
    seed: 1_299_709,
    sky: ["#3f74b5", "#cfe2f2"],
    ridges: ["#f4f7fb", "#b4c4da", "#7488a6", "#3c4d66"],
    sun: [1260, 170, "#ffffff"],
    trees: "#23324a",
  },
  night: {
    seed: 15_485_863,
    sky: ["#0f1a38", "#3d4a80"],
    ridges: ["#5b6699", "#384273", "#232b52", "#131a33"],
    sun: [720, 285, "#f3f0dc"],
    trees: "#0a1022",
    hut: true,
  },
  autumn: {
    seed: 611_953,
    sky: ["#7fb5b5", "#fdeec6"],
    ridges: ["#e9d9bd", "#c9ab7c", "#96794a", "#4d4a2c"],
    sun: [1130, 220, "#fffaf0"],
    trees: "#eeb040",
  },
  ridge: {
    seed: 32_452_843,
    sky: ["#5d6aa8", "#f6cdbf"],
    ridges: ["#fdf0ec", "#c3aec6", "#7f7ba3", "#3e4468"],
    sun: [420, 230, "#fff3e4"],
    trees: "#262b4a",
  },
} satisfies Record<string, Scene>

export function draw({ seed, sky, ridges, sun, trees, hut, lake }: Scene): Promise<Buffer> {
  let state = seed
  const random = () => {
    state = (state * 48_271) % 2_147_483_647
    return state / 2_147_483_647
  }
  const ridge = (color: string, index: number) => {
    let heights = Array.from(
      { length: 6 },
      (_, i) => 400 + index * 120 + (i % 2 ? -1 : 1) * random() * (190 - index * 45),
    )
    for (let roughness = 90 - index * 20; heights.length < 80; roughness /= 1.9) {
      heights = heights.flatMap((y, i, all) =>
        i ? [(y + (all[i - 1] ?? y)) / 2 + (random() - 0.5) * roughness, y] : y,
      )
    }
    const points = heights.map((y, i) => `${(i * WIDTH) / (heights.length - 1)},${y}`)
    return `<polygon fill="${color}" points="0,${HEIGHT} ${points.join(" ")} ${WIDTH},${HEIGHT}"/>`
  }
  const larch = () => {
    const x = random() < 0.75 ? random() * 560 : WIDTH - random() * 200
    const tiers = [0, 1, 2, 3].map((tier) => `M0 ${-200 + tier * 36}l${20 + tier * 9} 70h${-40 - tier * 18}z`).join("")
    const place = `translate(${x} ${940 + random() * 70}) scale(${0.7 + random() * 0.9})`
    return `<g transform="${place}"><path d="M-4 0v-40h8v40z" fill="#2a211b"/><path d="${tiers}" fill="${trees}" opacity="${0.8 + random() * 0.2}"/></g>`
  }
  const house = `<g transform="translate(1090 880) scale(1.35)">
    <path d="M44-150h18v50H44z" fill="#4a3a31"/><path d="M-90 0v-76l90-66 90 66V0z" fill="#8a5636"/>
    <path d="M-112-68 0-154l112 86-10 12L0-132l-102 76z" fill="#35261f"/><path d="M-90 0v-22H90V0z" fill="#8f8a80"/>
    <path d="M-66-68h28v28h-28zM38-68h28v28H38zM-11-108h22v22h-22z" fill="#ffd98a"/><path d="M-15 0v-60h30V0z" fill="#35261f"/></g>`
  const water = `<rect y="730" width="${WIDTH}" height="270" fill="url(#sky)"/>${[0, 1, 2, 3, 4]
    .map(
      (i) =>
        `<rect x="${sun[0] - 130 + i * 20}" y="${748 + i * 24}" width="${260 - i * 40}" height="6" rx="3" fill="${sun[2]}" opacity=".7"/>`,
    )
    .join("")}`
  const svg = `<svg xmlns="http://www.w3.org/2000/svg" width="${WIDTH}" height="${HEIGHT}">
    <linearGradient id="sky" x2="0" y2="1"><stop stop-color="${sky[0]}"/><stop offset=".6" stop-color="${sky[1]}"/></linearGradient>
    <rect width="${WIDTH}" height="${HEIGHT}" fill="url(#sky)"/>
    <g transform="translate(${sun[0]} ${sun[1]})" fill="${sun[2]}"><circle r="130" opacity=".2"/><circle r="72"/></g>
    ${ridges.map(ridge).join("")}${lake ? water : ""}
    <path d="M0 890q400 70 800 10t800-30v130H0z" fill="${ridges.at(-1)}"/>
    ${hut ? house : ""}${Array.from({ length: 16 }, larch).join("")}</svg>`
  return sharp(Buffer.from(svg)).jpeg({ quality: 92 }).toBuffer()
}
