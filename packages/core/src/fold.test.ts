import { expect, test } from "vitest"
import { foldCase, foldText } from "./fold.ts"

test.each([
  ["Łódź", "lodz"],
  ["Tromsø", "tromso"],
  ["Đà Nẵng", "da nang"],
  ["GROẞE Straße", "grosse strasse"],
  ["Ærø Œuvre ǽ", "aero oeuvre ae"],
  ["İSTANBUL Diyarbakır", "istanbul diyarbakir"],
  ["Þórður", "thordur"],
  ["ΟΔΌΣ οδός", "οδοσ οδοσ"],
  ["Hawaiʻi", "hawaii"],
  ["שָׁלוֹם", "שלום"],
  ["مُحَمَّـــد أَحْمَد", "محمد احمد"],
  ["کتاب\u200cها ۱۲", "كتابها 12"],
  ["Ｔｏｋｙｏ２０ ｶﾞｲﾄﾞ", "tokyo20 ガイド"],
  ["Dampf\u00adschiff ﬁn", "dampfschiff fin"],
])("%s is searched as %s", (text, folded) => {
  expect([foldText(text), foldText(folded)]).toEqual([folded, folded])
})

test.each([
  ["काम", "कम"],
  ["कुल", "कल"],
  ["ข้าว", "ข่าว"],
  ["がき", "かき"],
  ["パン", "バン"],
  ["בית־ספר", "ביתספר"],
])("%s is not %s", (one, other) => {
  expect(foldText(one)).not.toBe(foldText(other))
})

test("folding the case keeps accents", () => {
  const spellings = ["İZMİR", "DİYARBAKIR", "Diyarbakır", "STRAẞE", "ΟΔΌΣ", "ÜBER"]
  expect(spellings.map(foldCase)).toEqual(["izmir", "diyarbakir", "diyarbakir", "strasse", "οδόσ", "über"])
})
