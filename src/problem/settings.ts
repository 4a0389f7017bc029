import { unreadable } from "../support/errors";
import { DEFAULTS, type Settings } from "./types";

interface Rule {
  /** Ends the sentence "The option must be…". */
  readonly expects: string;
  accepts(value: unknown): boolean;
}

const wholeNumber = (least: number, most: number, expects: string): Rule => ({
  expects,
  accepts: (value) => typeof value === "number" && Number.isInteger(value) && value >= least && value <= most,
});

/** What each setting may be, for formulas and programs alike. */
export const RULES: Readonly<Record<keyof Settings, Rule>> = {
  tolerance: {
    expects: "a number above 0 and below 1, such as 1E-10",
    accepts: (value) => typeof value === "number" && value > 0 && value < 1,
  },
  maxSteps: wholeNumber(0, Number.MAX_SAFE_INTEGER, "a whole number of steps, such as 10000"),
  method: {
    expects: "auto, greedy or cyclic",
    accepts: (value) => value === "auto" || value === "greedy" || value === "cyclic",
  },
  reconcile: {
    expects: "first, last, mean, table or a grand total",
    accepts: (value) => Number.isFinite(value) || ["first", "last", "mean", "table"].includes(value as string),
  },
  negatives: { expects: "gras", accepts: (value) => value === "gras" },
  round: wholeNumber(-15, 15, "a whole number of decimals from -15 to 15"),
  roundGap: wholeNumber(0, Number.MAX_SAFE_INTEGER, "a whole number, 0 or more"),
};

/** Checks the settings given and fills in the defaults. */
export function settle(given: Partial<Settings>): Settings {
  const entries = Object.entries(given).filter(([, value]) => value !== undefined);
  for (const [name, value] of entries) {
    if (!Object.hasOwn(RULES, name)) {
      throw unreadable(`There is no option "${name}". The options are ${Object.keys(RULES).join(", ")}.`);
    }
    const rule = RULES[name as keyof Settings];
    if (!rule.accepts(value)) throw unreadable(`${name} is ${String(value)}; it must be ${rule.expects}.`);
  }
  const settings: Settings = { ...DEFAULTS, ...Object.fromEntries(entries) };
  if (settings.roundGap > 0 && settings.round === undefined) {
    throw unreadable('"roundGap" has no meaning without "round". Add "round" and the number of decimals.');
  }
  return settings;
}
