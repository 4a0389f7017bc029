import { unreadable } from "../support/errors";
import { eitherOf } from "../support/words";
import { DEFAULTS, type Settings } from "./types";

/** The numbers that a setting takes. */
export interface NumberRule {
  readonly min: number;
  readonly max: number;
  readonly whole?: boolean;
  /** The rule in words: "a whole number from 1". */
  readonly wanted: string;
}

/** A setting takes any of its words, or a number that fits its rule. */
export interface Rule {
  readonly words?: readonly string[];
  readonly number?: NumberRule;
}

export const ANY_NUMBER: NumberRule = { min: -Number.MAX_VALUE, max: Number.MAX_VALUE, wanted: "a number" };

const wholeFrom = (min: number): NumberRule => ({
  min,
  max: Number.MAX_SAFE_INTEGER,
  whole: true,
  wanted: `a whole number from ${min}`,
});

/** What each setting may be, for formulas and programs alike. */
export const RULES = {
  tolerance: {
    number: { min: Number.MIN_VALUE, max: 1 - Number.EPSILON, wanted: "a number above 0 and below 1, such as 1E-8" },
  },
  maxSteps: { number: wholeFrom(1) },
  method: { words: ["auto", "greedy", "cyclic"] },
  reconcile: { words: ["first", "last", "mean", "table"], number: ANY_NUMBER },
  negatives: { words: ["gras"] },
  round: { number: { min: -15, max: 15, whole: true, wanted: "a whole number of decimals from -15 to 15" } },
  roundGap: { number: wholeFrom(0) },
} satisfies Record<keyof Settings, Rule>;

export const fits = (value: unknown, { min, max, whole }: NumberRule): boolean =>
  typeof value === "number" && value >= min && value <= max && (!whole || Number.isInteger(value));

/** Checks the settings given and fills in the defaults. */
export function checkedSettings(given: Partial<Settings>): Settings {
  const entries = Object.entries(given).filter(([, value]) => value !== undefined);
  for (const [name, value] of entries) {
    if (!Object.hasOwn(RULES, name)) {
      throw unreadable(`There is no option "${name}". The options are ${Object.keys(RULES).join(", ")}.`);
    }
    const { words = [], number }: Rule = RULES[name as keyof Settings];
    if (words.includes(value as string) || (number && fits(value, number))) continue;
    throw unreadable(
      `${name} is ${String(value)}; it must be ${eitherOf(number ? [...words, number.wanted] : words)}.`,
    );
  }
  const settings: Settings = { ...DEFAULTS, ...Object.fromEntries(entries) };
  if (settings.roundGap > 0 && settings.round === undefined) {
    throw unreadable('"roundGap" has no meaning without "round". Add "round" and the number of decimals.');
  }
  return settings;
}
