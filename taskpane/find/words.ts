// What a heading says of the numbers under it. Words only add to the evidence of shapes and sums.
import { namesAmount, wordsOf } from "../../src/cells/headers";
import { hintsAtTotal } from "../../src/cells/vocabulary";

/** "present" is for the sums as they are now, and "measure" for figures that cannot be added up. */
export type Sense = "target" | "total" | "amount" | "present" | "measure";

const anyOf = (words: string): RegExp => new RegExp(`^(${words.trim().split(/\s+/).join("|")})$`, "u");

const TARGET = anyOf(`
  targets? tgt wanted required desired goals? benchmarks? constraints? margins marginals? quotas? census universe
  forecasts? projected projections? plan planned budget productions attractions
  soll\\p{L}{0,6} ziel\\p{L}{0,6} vorgaben? randsummen? prognose cibles? objectifs? marges prévisions? objetivos? metas?
  obiettiv[oi] previsión previsione alvo doel\\p{L}{0,7} streef\\p{L}+ mål\\p{L}{0,6} tavoite cel cíl hedef цель план
  目[標标]\\p{L}* 목표\\p{L}*`);
/** These make a target of a total, but alone they are labels like any other. */
const NEW = anyOf("new control revised updated known future neue? nouveaux? nuevos? nieuwe?");
const FILLER = anyOf(`
  rows? columns? col for of by the in per fy q h % share shares percent pct value values population origins?
  destinations? zeilen? spalten? für pour de par para por`);
const PRESENT = anyOf(`
  current actual actuals present existing old before previous prior last base baseline sample sampled unweighted
  achieved observed reached ist istwert bisher vorjahr stichprobe actuel échantillon muestra`);
const MEASURE = anyOf(`
  diff difference differenz écart diferencia gap delta change growth check error ratio factors? rates? prices? preis
  prix index mean average avg median km km² sq hectares fläche density rank order sort codes? id phone lat latitude lon
  longitude distance score`);

const isTotalWord = (word: string): boolean => hintsAtTotal(word) && word !== "all";

export function senseOf(heading: string): Sense | null {
  const words = wordsOf(heading);
  const has = (pattern: RegExp): boolean => words.some((word) => pattern.test(word));
  if (has(MEASURE)) return "measure";
  if (has(TARGET) || (has(NEW) && words.some(isTotalWord))) return "target";
  if (has(PRESENT)) return "present";
  if (words.some(isTotalWord)) return "total";
  return namesAmount(words) || has(/^(bevölkerung|einwohner|población|popolazione|bevolking)$/) ? "amount" : null;
}

/** Whether a heading says nothing else: "Target 2025" and "Row total", but not "Target audience" or "Total exports". */
export const isPlain = (heading: string): boolean =>
  wordsOf(heading).every((word) => isTotalWord(word) || [TARGET, NEW, FILLER].some((pattern) => pattern.test(word)));

const SIDES = [
  anyOf("rows? origins? from productions? out outflows? departures supply zeilen? von quelle lignes? origines? filas?"),
  anyOf("col columns? destinations? dest to attractions? inflows? arrivals demand spalten? nach colonnes? columnas?"),
];

/** The side of a two-way table that a heading names: 0 for the rows, 1 for the columns, -1 for neither or both. */
export function sideNamedBy(heading: string): number {
  const named = SIDES.map((side) => wordsOf(heading).some((word) => side.test(word)));
  return named[0] === named[1] ? -1 : named.indexOf(true);
}

const GENERIC = anyOf("category categories codes? values? labels? answers? levels? groups? kategorie catégorie");

/** Whether a heading over labels leaves it open which variable they are of. */
export const namesNothing = (heading: string): boolean => wordsOf(heading).every((word) => GENERIC.test(word));

const WEIGHT = anyOf("\\p{L}*weights? \\p{L}{0,4}wg?h?t pw w \\p{L}*gewicht poids peso");
const TRAIT = anyOf("age income salary wage earnings height kg lbs? body birth");

/** A respondent's own figure, which no one means to scale. */
export const namesTrait = (header: string): boolean => wordsOf(header).some((word) => TRAIT.test(word));

export const namesWeight = (header: string): boolean =>
  wordsOf(header).some((word) => WEIGHT.test(word)) && !namesTrait(header);
