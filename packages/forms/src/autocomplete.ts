import { type JsonSchema, own } from "@quoin/core"
import { normalized } from "@quoin/core/words"

const BY_FORMAT = { email: "email", tel: "tel" }

/** What fields are usually called in English, German and French, in lower case and without accents or spaces. */
const NAMES = {
  name: "name fullname yourname ihrname deinname votrenom nomcomplet",
  "given-name": "firstname givenname forename vorname prenom",
  "family-name": "lastname familyname surname nachname familienname nomdefamille",
  organization: "company organization organisation firma unternehmen entreprise societe",
  tel: "phone phonenumber telephone tel mobile telefon telefonnummer",
  "street-address": "address street streetaddress adresse anschrift strasse straße rue",
  "postal-code": "postcode postalcode zip zipcode plz postleitzahl codepostal",
  "address-level2": "city town stadt wohnort ville",
  "country-name": "country land pays",
  url: "website homepage webseite siteweb",
  bday: "birthday dateofbirth geburtsdatum datedenaissance",
}
const BY_NAME = new Map(Object.entries(NAMES).flatMap(([token, all]) => all.split(" ").map((name) => [name, token])))

/** What a browser may fill a field in with: as the schema says, or else by its format or its name. */
export function autocompleteOf(key: string, schema: JsonSchema): string | undefined {
  const name = normalized(key.toLowerCase(), "NFD").replace(/[^\p{L}\d]/gu, "")
  return schema.ui?.autocomplete ?? own(BY_FORMAT, schema.format ?? "") ?? BY_NAME.get(name)
}
