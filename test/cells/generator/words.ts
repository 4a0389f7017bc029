const list = (text: string): string[] => text.split("|");

export interface Variable {
  name: string;
  categories: string[];
}

/** No two variables share a category, so labels alone tell which variable a total is for. */
export const VARIABLES: Variable[] = Object.entries({
  District: "Alder|Birch|Cedar|Dunmore|Elmstead|Fenwick|Garth|Holt|Irby|Jarrow|Kelso|Lydd|Marlow|Nairn|Oban|Penryn",
  Industry: "Farming|Mining|Food|Textiles|Metals|Energy|Building|Retail|Transport|Hotels|Finance|Schools|Health|Arts",
  Age: "Under 15|15-19|20-24|25-29|30-34|35-39|40-44|45-49|50-54|55-59|60-64|65-69|70-74|75 and over",
  Product: "Tea|Coffee|Cocoa|Sugar|Rice|Wheat|Barley|Oats|Maize|Beans|Apples|Pears|Olives|Other crops",
  Gemeinde: "Aach|Brühl|Celle|Dachau|Eutin|Fürth|Gera|Hameln|Ilmenau|Jülich|Kehl|Lörrach|Moers|Neuß",
  Métier: "Ouvriers|Employés|Cadres|Artisans|Commerçants|Marins|Étudiants|Retraités|Élus|Juges|Soldats|Pilotes",
  地域: "青森|岩手|宮城|秋田|山形|福島|茨城|栃木|群馬|埼玉|千葉|新潟|富山|石川",
}).map(([name, categories]) => ({ name, categories: list(categories) }));

/** Names for a line that sums all the others. */
export const GRAND_NAMES = {
  Total: list("Total|TOTAL|Grand Total|Sum"),
  English: list("All|All groups|Overall|Combined|Gross output|Total, all kinds|Both|Everyone|Annual|Total (a)"),
  foreign: list("Insgesamt|Ensemble|Totaal|Yhteensä|Ogółem|Итого|Σύνολο|合計|전체|المجموع|Jumla|Összesen"),
  proper: list("United States|Freedonia|England and Wales|Whole economy|The Union|Company|K04000001|TOT_X"),
};

/** Names for lines that sum some of the others. Nothing in them says so. */
export const GROUP_NAMES = list(
  "Northern|Southern|Eastern|Western|Uplands|Lowlands|Coast|Interior|Primary|Secondary|Core|Fringe|Mainland|Islands",
);

export const SLICES: Variable[] = [
  { name: "Sex", categories: list("Women|Men") },
  { name: "Tenure", categories: list("Owners|Private tenants|Social tenants") },
  { name: "Period", categories: list("Morning peak|Midday|Evening peak|Night") },
  { name: "Quarter", categories: list("Q1 2024|Q2 2024|Q3 2024") },
];

export const TITLES = [
  list("Table 7"),
  list("Table 3.2 Estimates by group, 2019 to 2023"),
  list("Office of Statistics|Released 14 May 2024|Table 1: Key figures"),
  list("Tableau 12|(en milliers)"),
  list("Total activity, by kind|(Number)"),
];

export const FOOTNOTES = [
  list("Source: annual survey, 2022."),
  list("(a) Provisional.|(b) Figures may not add to totals because of rounding."),
  list("Note: 1 in 10 sample|© Office of Statistics 2024"),
  list("Quelle: Mikrozensus"),
];

export const UNITS = list("Persons|$m|tonnes|no.|'000|in 1000 EUR|(thousands)");
export const TOTALS_HEADINGS = list("Target|Total|Control|Population|Soll|New total");
export const AMOUNT_HEADINGS = list("Count|Persons|Trips|Visitors|Value|n|Freq|Anzahl|Effectif|Stock|人数");
