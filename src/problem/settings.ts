import { unreadable } from "../messages/errors";
import type { NumberRule, Rule } from "../messages/subjects";
import { DEFAULTS, type Settings } from "./types";

export const ANY_NUMBER: NumberRule = { min: -Number.MAX_VALUE, max: Number.MAX_VALUE };

const wholeFrom = (min: number): NumberRule => ({
  min,
  max: Number.MAX_SAFE_INTEGER,
  whole: true,
});

/** What other fields call the cyclic method. */
const CYCLIC_NAMES = ["ipf", "ras", "furness"];

/** What each setting may be, for formulas and programs alike. */
export const RULES = {
  tolerance: {
    number: { min: Number.MIN_VALUE, max: 1 - Number.EPSILON },
  },
  maxSteps: { number: wholeFrom(1) },
  method: { words: ["auto", "greedy", "cyclic", ...CYCLIC_NAMES] },
  reconcile: { words: ["first", "last", "mean", "table"], number: ANY_NUMBER },
  negatives: { words: ["gras"] },
  round: { number: { min: -15, max: 15, whole: true } },
  roundGap: { number: wholeFrom(0) },
  compromise: { words: ["all", "rows", "columns"] },
  keepGrandTotal: { words: ["true", "false"] },
  distance: { words: ["entropy", "squares"] },
} as const satisfies Record<keyof Settings, Rule>;

/** The weight of a set of totals in a compromise. */
export const WEIGHT: NumberRule = { min: Number.MIN_VALUE, max: Number.MAX_VALUE };

export const fits = (value: unknown, { min, max, whole }: NumberRule): boolean =>
  typeof value === "number" && value >= min && value <= max && (!whole || Number.isInteger(value));

/** Checks the settings given and fills in the defaults. */
export function checkedSettings(given: Partial<Settings>): Settings {
  const entries = Object.entries(given).filter(([, value]) => value !== undefined);
  for (const [name, value] of entries) {
    if (!Object.hasOwn(RULES, name)) {
      throw unreadable("unknownSetting", { name, known: Object.keys(RULES) });
    }
    if (name === "keepGrandTotal" && typeof value === "boolean") continue;
    if (name === "compromise" && Array.isArray(value)) {
      const entry = Array.from(value).findIndex((own) => own !== "exact" && !fits(own, WEIGHT));
      if (entry < 0) continue;
      throw unreadable("badCompromiseEntry", { entry, typed: String(value[entry]), address: null });
    }
    const { words = [], number }: Rule = RULES[name as keyof Settings];
    if (words.includes(value as string) || (number && fits(value, number))) continue;
    throw unreadable("badSetting", { name, value: String(value), rule: { words, number } });
  }
  const settings: Settings = { ...DEFAULTS, ...Object.fromEntries(entries) };
  if (settings.roundGap > 0 && settings.round === undefined) {
    throw unreadable("optionNeedsAnother", { option: "roundGap", needs: "round" });
  }
  return CYCLIC_NAMES.includes(settings.method) ? { ...settings, method: "cyclic" } : settings;
}
