// The catalogue: for each code, a function from its facts to its words. A translation is a copy of this folder.
import { bridge } from "./bridge";
import { compromise } from "./compromise";
import { cells } from "./cells";
import { feasibility } from "./feasibility";
import { host } from "./host";
import { library } from "./library";
import { lines } from "./lines";
import { nearest } from "./nearest";
import { options } from "./options";
import { problem } from "./problem";
import { quadratic } from "./quadratic";
import { rounding } from "./rounding";
import { run } from "./run";
import { statistics } from "./statistics";
import { survey } from "./survey";
import { totals } from "./totals";
import { warnings } from "./warnings";
import { weights } from "./weights";

export const ENGLISH = {
  ...bridge,
  ...compromise,
  ...cells,
  ...feasibility,
  ...host,
  ...library,
  ...lines,
  ...nearest,
  ...options,
  ...problem,
  ...quadratic,
  ...rounding,
  ...run,
  ...statistics,
  ...survey,
  ...totals,
  ...warnings,
  ...weights,
};

export type Code = keyof typeof ENGLISH;

export type Facts<C extends Code> = Parameters<(typeof ENGLISH)[C]>[0];
