import type { Quoin } from "quoin"
import type { NewPage } from "quoin/server"
import { accordion, type Blocks, block, columns, section, text } from "./blocks.ts"
import { seedMembers } from "./members.ts"
import { seedMore } from "./more.ts"
import { seedNews } from "./news.ts"
import { draw, SCENES } from "./pictures.ts"

/** Fills an empty site with the demo's pages, and publishes them. */
export async function seed(quoin: Quoin): Promise<void> {
  const { pages, media, shared } = quoin
  const picture = async (name: keyof typeof SCENES, alt: string, ppoi: [number, number]) => {
    return { id: (await media.addImage(await draw(SCENES[name]), `${name}.jpg`, "Scenery")).id, alt, ppoi }
  }
  const hut = await picture("hut", "A wooden hut among golden larches at sunrise", [0.68, 0.78])
  const lake = await picture("lake", "A still lake below blue ridges", [0.62, 0.7])
  const summit = await picture("summit", "Snowy peaks under a high sun", [0.7, 0.3])
  const night = await picture("night", "The hut's lit windows under a full moon", [0.6, 0.75])
  const autumn = await picture("autumn", "Golden larches below pale ridges", [0.3, 0.7])
  const ridge = await picture("ridge", "A snowy ridge in the last light", [0.5, 0.45])
  const { cable } = await seedNews(quoin, { autumn, ridge, hut, lake })

  // First the tree, so that pages can link to each other by id.
  const add = async (page: NewPage) => (await pages.create(page)).id
  const home = await add({
    title: "A warm bed above the tree line",
    staticPath: "/",
    image: hut,
    description: "A mountain hut at 2,140 metres, three hours from the road.",
  })
  const stay = await add({ title: "Your stay", parent: home, menu: "main" })
  const allWalks = await add({ title: "Walks", parent: home, menu: "main" })
  const lakeWalk = await add({ title: "Mirror Lake", parent: allWalks })
  const summitWalk = await add({ title: "The White Tooth", parent: allWalks })
  const pictures = await add({ title: "Pictures", parent: home, menu: "main", type: "wide" })

  const fill = async (id: string, main: Blocks[], sidebar: Blocks[] = []) => {
    await pages.update(id, { version: 1, content: { main: main.flat(), sidebar: sidebar.flat() } })
    await pages.publish(id)
  }
  const teasers = columns(
    block("teaser", {
      title: "Mirror Lake",
      image: lake,
      url: `page:${lakeWalk}`,
      text: "An easy morning, with a cold swim at the far end.",
    }),
    block("teaser", {
      title: "The White Tooth",
      image: summit,
      url: `page:${summitWalk}`,
      text: "Our own summit. Start early and be back for cake.",
    }),
    block("teaser", {
      title: "Stay the night",
      image: night,
      url: `page:${stay}`,
      text: "Forty beds, one long table and no street lamps.",
    }),
  )
  const outings = await shared.create({ title: "Three things to do", content: { main: teasers } })
  await shared.publish(outings.id)
  const walks = block("shared", { content: outings.id })
  const list = await media.addFile(
    Buffer.from("Head torch\nWarm layer\nSleeping bag liner\nCash\n"),
    "Packing list.txt",
  )

  await fill(
    home,
    [
      text(
        "<p>The hut stands at <strong>2,140 metres</strong>, where the last larches give way to rock. It is three hours from the road, and there is soup on the stove whenever you arrive.</p>",
      ),
      block("image", { image: autumn, caption: "October, a few minutes after seven." }),
      text(
        `<h2>Two days well spent</h2><p>Come up in the afternoon, sleep in the quiet, and <a href="page:${allWalks}">choose a walk</a> over breakfast.</p>`,
      ),
      walks,
      text("<h2>News from the hut</h2>"),
      block("latest", { count: 3 }),
      block("quote", { text: "Boots stay outside. Stories may come in.", source: "The sign on the door" }),
    ],
    [
      text(
        "<h2>This season</h2><p>Open every day from <strong>mid-June to late October</strong>. The winter room is never locked.</p>",
      ),
      block("button", { label: "Plan your stay", url: `page:${stay}` }),
      block("snippet", { name: "emergency" }),
    ],
  )

  await fill(stay, [
    text("<p>A night includes a three-course supper, breakfast, and tea for your flask.</p>"),
    block("toc", { title: "On this page" }),
    text(
      "<h2>Beds and prices</h2><table><tr><th>Room</th><th>Beds</th><th>A night</th></tr><tr><td>Dormitory</td><td>24</td><td>€58</td></tr><tr><td>Family room</td><td>12</td><td>€66</td></tr><tr><td>Twin room</td><td>4</td><td>€79</td></tr></table><h2>Good to know</h2>",
    ),
    accordion(
      "What should I bring?",
      text(
        "<ul><li>A head torch, as the lights go out at ten</li><li>A warm layer, even in August</li><li>Cash: the card reader depends on the weather</li></ul>",
      ),
      block("snippet", { name: "packing" }),
      block("download", { file: list.id, label: "The packing list" }),
    ),
    accordion(
      "How do I get there?",
      text("<p>Both paths start at the last bus stop in the valley.</p>"),
      accordion(
        "Through the forest",
        block("facts", { hours: 3, ascent: 920, grade: "Moderate" }),
        text("<p>Shaded, steady and well marked.</p>"),
      ),
      accordion(
        "Along the ridge",
        block("facts", { hours: 4.5, ascent: 1180, grade: "Demanding" }),
        text("<p>Longer and finer, but only in dry weather.</p>"),
      ),
    ),
    accordion("Can I bring a dog?", text("<p>Yes, if you book the twin room by the woodshed.</p>")),
  ])

  await fill(allWalks, [
    text(
      "<p>Every walk starts at our door. Ask at breakfast how the paths are: snow can lie on the north side until July.</p><h2>Three things to do</h2>",
    ),
    walks,
    section(
      block("columns", { widths: "2:1" }),
      section(
        block("group"),
        text(
          "<h2>With a guide</h2><p>On Saturdays we walk to the summit together. We leave at six, with ropes for the last stretch, and are back for lunch.</p>",
        ),
        block("button", { label: "Book a bed for Friday", url: `page:${stay}` }),
      ),
      block("image", { image: summit, caption: "The last stretch" }),
    ),
  ])
  await fill(lakeWalk, [
    block("facts", { hours: 2, ascent: 180, grade: "Easy", views: 3 }),
    text(
      "<p>Follow the stream behind the hut until it stops being a stream. Before nine the water is still enough to count the peaks in.</p>",
    ),
    block("image", { image: lake }),
    block("related", { title: "See also", pages: [summitWalk, stay] }),
  ])
  await fill(
    summitWalk,
    [
      block("facts", { hours: 5.5, ascent: 890, grade: "Demanding", views: 5 }),
      text(
        "<h2>The way up</h2><ol><li>Cross the scree by the red marks.</li><li>Keep left at the saddle.</li><li>Follow the cable over the last forty metres.</li></ol>",
      ),
      block("image", { image: summit }),
      block("featured", { article: cable }),
    ],
    [
      text("<h2>Before you go</h2><p>Write your name in the tour book, and turn back if clouds build before noon.</p>"),
      block("snippet", { name: "emergency" }),
    ],
  )

  await fill(pictures, [
    text("<p>The same few mountains, and never the same view.</p>"),
    block("image", { image: lake, caption: "Mirror Lake, before the wind gets up" }),
    text("<h2>One day in October</h2>"),
    block("image", { image: hut, caption: "Morning" }),
    block("image", { image: summit, caption: "Noon" }),
    block("image", { image: night, caption: "Night" }),
    text("<h2>See for yourself</h2>"),
    walks,
  ])
  await seedMore(quoin, { home, stay, pictures: { hut, autumn, night } })
  await seedMembers(quoin, home)
}
