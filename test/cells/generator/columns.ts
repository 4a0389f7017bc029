import type { Random } from "./random";
import { indices, type Value } from "./sheet";

/** A column of a list. */
export interface Column {
  header: string;
  cells: Value[];
}

/** Record numbers. Those under a header that does not say ID are serial numbers, all of one length. */
export function ids(random: Random, count: number, headedAsId: boolean): Column {
  const kind = random.kind("ids", { "from 1": 4, text: 1, "with gaps": 2, serial: headedAsId ? 0 : 1 });
  const header = random.pick(["ID", "id", "Record ID", ...(headedAsId ? [] : ["resp_id", "Respondent", "CaseNo"])]);
  if (kind === "from 1") return { header, cells: indices(count).map((index) => index + 1) };
  if (kind === "text") return { header, cells: indices(count).map((index) => `R-${1001 + index}`) };
  const cells = indices(count).map((index) => 100_000 + 7 * index + random.between(0, 6));
  return kind === "serial" ? { header: "SERIALNO", cells: random.shuffled(cells) } : { header, cells };
}

/** A column of numbers that are not amounts, and that no totals refer to. */
export function codes(random: Random, count: number): Column {
  const kinds = {
    dates: { headers: ["Date", "Interviewed", "Datum"], low: 45_300, high: 45_340 },
    "dates as digits": { headers: ["Date", "Fieldwork day"], low: 20_240_301, high: 20_240_328 },
    years: { headers: ["Year", "Born", "Année"], low: 1950, high: 2005 },
    "coded answers": { headers: ["Q1", "Q7b", "Satisfaction", "Ethnicity", "educ"], low: 1, high: 5 },
  };
  const odds = { dates: 2, "dates as digits": 1, years: 2, "coded answers": 3 };
  const { headers, low, high } = kinds[random.kind("a column of", odds)];
  return { header: random.pick(headers), cells: indices(count).map(() => random.between(low, high)) };
}
