/** What Lucide exports an icon as: `MapPin` for `"map-pin"`. */
export const iconKey = (name: string): string =>
  name.replace(/(?:^|-)(\w)/g, (_, letter: string) => letter.toUpperCase())
