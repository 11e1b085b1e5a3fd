import { crc32 } from "node:zlib"
import iconv from "iconv-lite"
import { expect, test } from "vitest"
import writeXlsx from "write-excel-file/node"
import { solid } from "../../../../test/support/pictures.ts"
import { problemsIn, startSheets } from "../../../../test/support/spreadsheets.ts"

const CLEAN = "title,price,opens\nGrünsee,1234.5,2026-01-31\nTäsch,8,2026-02-01\n"
const HUTS = [
  { title: "Grünsee", price: 1234.5, opens: "2026-01-31" },
  { title: "Täsch", price: 8, opens: "2026-02-01" },
]

test("a file as people save it gives the same as a clean one", async () => {
  const { read } = await startSheets()
  const files = {
    clean: CLEAN,
    "byte-order mark": `\ufeff${CLEAN}`,
    "Unicode text": iconv.encode(CLEAN.replaceAll(",", "\t"), "utf16le", { addBOM: true }),
    "UTF-16 without a mark": iconv.encode(CLEAN, "utf16be"),
    "German Excel": iconv.encode(
      "Titel;Preis pro Nacht;Opens\r\nGrünsee;1.234,50 €;31.01.2026\r\nTäsch;8;01.02.26\r\n",
      "win1252",
    ),
    Swiss: "TITLE ;Price (CHF);opens\rGrünsee;CHF 1’234.50;31. Januar 2026\rTäsch;8.–;1 févr. 2026",
    American: 'Name, Price per night, Opens\nGrünsee, "$1,234.50", 1/31/2026\nTäsch, 8.0, 2/1/2026 12:00 AM',
    "spaces after quotes": 'title,price,opens\n"Grünsee" ,"1234.5" ,2026-01-31\nTäsch,8,2026-02-01',
    British: "title|price|opens\nGrünsee|1.2345E+3|31/01/2026\n Täsch |８|01/02/2026",
    "month names": 'title,price,opens\nGrünsee,1234.5,"Saturday, January 31st, 2026"\nTäsch,8,1-Feb-26',
    Japanese: "title,price,opens\nGrünsee,1234.5,２０２６年１月３１日\nTäsch,8,20260201",
    "separate accents": CLEAN.normalize("NFD"),
    "title rows": `Our huts,,\n# As of May\n,,\n${CLEAN}`,
    "empty rows": `${CLEAN.replace("Täsch", "\n ,,\nTäsch")},,\n\n`,
    "a total, and the titles again": `${CLEAN.replace("Täsch", "title,price,opens\nTäsch")}Total,1242.5,`,
    "a hint for Excel": `sep=;\n${CLEAN.replaceAll(",", ";")}`,
    "a code fence": `\`\`\`csv\n${CLEAN}\`\`\``,
    "other columns": ",opens,Remarks,price,title,\n,2026-01-31,x,1234.5,Grünsee,\n,2026-02-01,y,8,Täsch,",
  }
  for (const [name, file] of Object.entries(files)) expect(await read(file), name).toEqual(HUTS)
})

test("what can be read in two ways is asked about, with its place and both readings", async () => {
  const { preview, read, load } = await startSheets()
  const asked = async (file) => {
    const { option, detail, choices } = (await preview(file)).question
    return [option, detail, ...choices.slice(0, 2).map(({ value, label }) => `${value}: ${label.detail}`)]
  }
  const dates = "title,Opens\nA,1/1/2026\nB,1/2/2026"
  expect(await asked(dates)).toEqual([
    "dateOrder",
    "Row 3, Opens: “1/2/2026” can be read in two ways. Which comes first?",
    "dmy: The day, so it is 2026-02-01",
    "mdy: The month, so it is 2026-01-02",
  ])
  await expect(load(dates)).rejects.toThrow(/^Nothing has been imported. Row 3, Opens/)
  expect((await read(dates, { dateOrder: "mdy" }))[1].opens).toBe("2026-01-02")
  expect((await asked("title,opens\nA,31/1/2026\nB,1/31/2026\nC,1/2/2026"))[0]).toBe("dateOrder")

  const numbers = "title;price\nA;1.234"
  expect((await asked(numbers)).slice(2)).toEqual([
    "point: The point, so it is about 1",
    "comma: The comma, so it is about 1234",
  ])
  expect((await read(numbers, { decimal: "comma" }))[0].price).toBe(1234)
  expect((await read(`${numbers}\nB;0,5`))[0].price).toBe(1234)
  expect((await read("title,price\nA,1.234"))[0].price).toBe(1.234)
  expect((await read("title;beds\nA;1.234"))[0].beds).toBe(1234)

  const polish = iconv.encode("title\nBern\nŁódź", "win1250")
  expect((await asked(polish)).slice(1)).toEqual([
    "The file is not in UTF-8, and does not name its encoding. How should this word in line 3 read?",
    "windows-1252: “£ódŸ” (windows-1252)",
    "windows-1250: “Łódź” (windows-1250)",
  ])
  expect((await read(polish, { encoding: "windows-1250" })).map(({ title }) => title)).toContain("Łódź")
  const others = {
    win1251: "Москва",
    shift_jis: "東京",
    gbk: "北京",
    macintosh: "Zürich",
    cp850: "Köln",
    win1254: "İzmir",
  }
  for (const [encoding, title] of Object.entries(others))
    expect((await preview(iconv.encode(`title\n${title}`, encoding))).question?.option, encoding).toBe("encoding")
})

test("each kind of field takes what people type for it", async () => {
  const { read, publish, upload } = await startSheets()
  const page = await publish({ title: "Routes" })
  const photo = (await upload(await solid("red").png().toBuffer(), "Hut.png")).body
  const file = `Title;Staffed;Grade;Tags;About;Motto;Motto (Deutsch);Address › Postcode;Photo;Site;Page;Checked;Supper;Price
A;Ja;steil.;"a, ""b, c""";"One <2
Two";Up;Hinauf;01234;hut.png;www.example.com;/routes/;1.7.2026 14:30;6:30 pm;(12,5)`
  const paragraph = (text) => ({ type: "paragraph", content: [{ type: "text", text }] })
  expect((await read(file, { timeZone: "Europe/Zurich" }))[0]).toMatchObject({
    staffed: true,
    grade: "t2",
    tags: ["a", "b, c"],
    about: { content: [paragraph("One <2"), paragraph("Two")] },
    motto: { en: "Up", de: "Hinauf" },
    address: { postcode: "01234" },
    photo: { id: photo.id },
    site: "https://www.example.com",
    page: page.id,
    checked: "2026-07-01T12:30:00Z",
    supper: "18:30:00",
    price: -12.5,
  })
  const times = ["2026-03-29 01:30", "2026-03-29 03:30", "2026-03-29T06:00:00.5+0530", "2026-03-29T00:30:00Z"]
  const rows = await read(`title,checked\n${times.map((time, at) => `${at},${time}`).join("\n")}`, {
    timeZone: "Europe/Zurich",
  })
  expect(rows.map(({ checked }) => checked.slice(11))).toEqual(["00:30:00Z", "01:30:00Z", "00:30:00.500Z", "00:30:00Z"])
})

test("a cell that its field cannot take is named with its row and column", async () => {
  const { preview } = await startSheets()
  const cells = [
    ["price", "about 8", "“about 8” is not a number"],
    ["price", "12%", "“12%” is a percentage. Write it as a plain number"],
    ["price", "9000", "Enter 5000 or less"],
    ["code", "#¡VALOR!", "The spreadsheet has the error #¡VALOR! here"],
    ["code", "#DIV/0!", "The spreadsheet has the error #DIV/0! here"],
    [
      "code",
      "4.00638E+12",
      "The spreadsheet has cut “4.00638E+12” short. Format the column as text, and enter it again",
    ],
    ["opens", "31.02.2026", "“31.02.2026” is not a date. Write it as in 2026-01-31"],
    ["opens", "46053", "“46053” is a spreadsheet’s count of days. Format the column as dates"],
    ["site", "Shop", "“Shop” is not an address. Enter a web address, or a path such as /about/"],
    ["staffed", "perhaps", "“perhaps” is neither yes nor no"],
    ["grade", "t3", "“t3” is none of these: Easy, Steep"],
    ["page", "Nowhere", "Nothing that can be chosen here is called “Nowhere”"],
  ]
  for (const [column, text, problem] of cells)
    expect(problemsIn(await preview(`title,${column}\n\nA,${text}`))).toEqual([`3 ${column}: ${problem}`])
  expect(problemsIn(await preview("title,code\nA,x\nBig, old hut,y"))[0]).toMatch(/^3 The row has more cells .* “y”/)
})

test("a file that cannot be read says why", async () => {
  const { preview } = await startSheets()
  const workbook = await writeXlsx([["title"], ["A"]]).toBuffer()
  const files = [
    ["", "This file is empty."],
    ['title\nA\n"B\nC', "Row 3 has a quotation mark that is never closed."],
    [Buffer.from("d0cf11e0a1b11ae1", "hex"), "This is not a CSV or Excel (.xlsx) file"],
    [zip({ "content.xml": "<a/>" }), "This is not a CSV or Excel (.xlsx) file"],
    [workbook.subarray(0, 900), "This workbook is damaged or cut off"],
    [
      Buffer.concat([Buffer.from("title\nTäsch Grün\nZo"), Buffer.from([0xeb])]),
      "Line 3 has a character that is not UTF-8",
    ],
  ]
  for (const [file, message] of files) await expect(preview(file)).rejects.toThrow(message)
})

test("a workbook gives its numbers and dates as they are, and its text as it is shown", async () => {
  const { read, preview } = await startSheets()
  const date = (iso, format) => ({ value: new Date(iso), format })
  const data = [
    [{ value: "Our huts", columnSpan: 3 }, null, null],
    [],
    ["Title", "Price", "Opens", "Checked", "Supper", "Staffed", "Code", "Grade"],
    [
      "Grünsee",
      { value: 1.234, format: "0.0" },
      date("2026-02-01", "mm/dd/yyyy"),
      date("2026-02-01T10:15Z", "d.m.yy hh:mm"),
      { value: 0.75, format: "h:mm AM/PM" },
      true,
      { value: 123, format: "00000" },
      { value: "Easy", rowSpan: 2 },
    ],
    ["Täsch", 0.1 + 0.2, "1.2.2026", null, null, false, 8000, null],
  ]
  const sheets = [
    { sheet: "Notes", data: [["Read me"]] },
    { sheet: "Huts", data },
  ]
  const workbook = await writeXlsx(sheets).toBuffer()
  const shared = { opens: "2026-02-01", grade: "t1" }
  expect(await read(workbook, { timeZone: "UTC" })).toEqual([
    {
      title: "Grünsee",
      price: 1.234,
      checked: "2026-02-01T10:15:00Z",
      supper: "18:00:00",
      staffed: true,
      code: "00123",
      ...shared,
    },
    { title: "Täsch", price: 0.3, staffed: false, code: "8000", ...shared },
  ])
  expect((await preview(workbook)).warnings.map(({ detail }) => detail)).toContain(
    "Only the sheet “Huts” is read, not “Notes”.",
  )

  const twice = await writeXlsx([...sheets, { sheet: "2027", data: [data[2], ["Dom"]] }]).toBuffer()
  expect((await preview(twice)).question.choices.map(({ value }) => value)).toEqual(["Huts", "2027"])
  expect(await read(twice, { sheet: "2027" })).toHaveLength(1)
})

/** A zip whose entries are not compressed. */
function zip(files: Record<string, string>): Buffer {
  const numbers = (size, ...values) =>
    Buffer.concat(
      values.map((value) => Buffer.from(size === 2 ? Uint16Array.of(value).buffer : Uint32Array.of(value).buffer)),
    )
  let entries = Buffer.alloc(0)
  let directory = Buffer.alloc(0)
  for (const [name, text] of Object.entries(files)) {
    const bytes = Buffer.from(text)
    const head = Buffer.concat([
      numbers(2, 20, 0, 0, 0, 0),
      numbers(4, crc32(bytes), bytes.length, bytes.length),
      numbers(2, name.length, 0),
    ])
    directory = Buffer.concat([
      directory,
      numbers(4, 0x02014b50),
      numbers(2, 20),
      head,
      numbers(2, 0, 0, 0),
      numbers(4, 0, entries.length),
      Buffer.from(name),
    ])
    entries = Buffer.concat([entries, numbers(4, 0x04034b50), head, Buffer.from(name), bytes])
  }
  const count = Object.keys(files).length
  return Buffer.concat([
    entries,
    directory,
    numbers(4, 0x06054b50),
    numbers(2, 0, 0, count, count),
    numbers(4, directory.length, entries.length),
    numbers(2, 0),
  ])
}

test("so does one from another program: with prefixes, without addresses, and with dates from 1904", async () => {
  const { read, preview } = await startSheets()
  const links = (...parts) =>
    `<Relationships>${parts.map(([type, target]) => `<Relationship Id="${type}" Type="http://x/${type}" Target="${target}"/>`).join("")}</Relationships>`
  const text = (inner) => `<x:c t="inlineStr"><x:is>${inner}</x:is></x:c>`
  const workbook = (price, title = "price") =>
    zip({
      "_rels/.rels": links(["officeDocument", "/xl/workbook.xml"]),
      "xl/_rels/workbook.xml.rels": links(["worksheet", "/xl/One.xml"], ["styles", "styles.xml"]),
      "xl/_rels/one.xml.rels": links(["hyperlink", "https://example.com/"]),
      "xl/workbook.xml":
        '<x:workbook><x:workbookPr date1904="1"/><x:calcPr fullCalcOnLoad="1"/><x:sheet name="A" r:id="worksheet"/></x:workbook>',
      "xl/styles.xml":
        '<styleSheet><cellStyleXfs><xf/></cellStyleXfs><cellXfs><xf/><xf numFmtId="14"/><xf numFmtId="46"/></cellXfs></styleSheet>',
      "xl/one.xml": `<x:row>${["title", "opens", title].map((title) => text(`<x:t>${title}</x:t>`)).join("")}</x:row>
        <x:row>${text("<x:r><x:t>東</x:t></x:r><x:r><x:t>京 &amp;_x0020_Co</x:t></x:r><x:rPh><x:t>とう</x:t></x:rPh>")}<x:c s="1"><x:v>44591</x:v></x:c>${price}</x:row>`,
    })
  expect(await read(workbook("<x:c><x:f>2*4</x:f><x:v>8</x:v></x:c>"))).toEqual([
    { title: "東京 & Co", opens: "2026-01-31", price: 8 },
  ])
  expect(problemsIn(await preview(workbook("<x:c><x:f>2*4</x:f><x:v/></x:c>")))[0]).toMatch(
    "This formula has no result yet",
  )
  expect(problemsIn(await preview(workbook('<x:c t="e"><x:v>#N/A</x:v></x:c>')))[0]).toMatch("the error #N/A")
  expect(problemsIn(await preview(workbook("<x:c><x:f>2*4</x:f><x:v>0</x:v></x:c>")))[0]).toMatch("no result yet")
  const only = async (title, cell) => (await read(workbook(cell, title)))[0][title]
  expect(await only("staffed", '<x:c t="b"><x:v>true</x:v></x:c>')).toBe(true)
  const formula = '<x:c t="str"><x:f>HYPERLINK("https://example.com/shop","Shop")</x:f><x:v>Shop</x:v></x:c>'
  expect(await only("site", formula)).toBe("https://example.com/shop")
  expect(await only("site", `${text("<x:t>Shop</x:t>")}<x:hyperlink ref="C2" r:id="hyperlink"/>`)).toBe(
    "https://example.com/",
  )
  expect(await only("code", '<x:c s="2"><x:v>1.5</x:v></x:c>')).toBe("36:00:00")
})

test("a last row is a total only if it adds up", async () => {
  const { read } = await startSheets()
  expect(await read("title,price\nShell,1.80\nAral,1.85\nTotal,1.79")).toHaveLength(3)
})

test("a column of a translated field names its language in any way, and no other language takes its place", async () => {
  const { read } = await startSheets()
  for (const title of ["motto_de", "Motto (German)", "Motto DE", "Motto (allemand)"])
    expect((await read(`title,${title},Motto (English),Motto (fr)\nA,de,en,fr`))[0].motto, title).toEqual({
      de: "de",
      en: "en",
    })
})
