/** What the templates and the demo's own plugins say, in German. */
export const de = {
  "Off the path": "Vom Weg abgekommen",
  "There is no page at this address.": "Unter dieser Adresse gibt es keine Seite.",
  "Something went wrong": "Etwas ist schiefgegangen",
  "Back to the hut": "Zurück zur Hütte",
  "Mountain weather": "Bergwetter",
  "In an emergency, call 112.": "Im Notfall 112 anrufen.",
  "The hut has a radio and a first-aid room.": "Die Hütte hat Funk und einen Sanitätsraum.",
  "Bring a sleeping bag liner.": "Bringen Sie einen Hüttenschlafsack mit.",
  "Blankets and slippers are here.": "Decken und Hausschuhe sind vorhanden.",
}
