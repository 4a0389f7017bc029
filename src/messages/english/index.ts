// The catalogue: for each code, a function from its facts to its words. A translation is a copy of this folder.
import { bridge } from "./bridge";
import { compromise } from "./compromise";
import { feasibility } from "./feasibility";
import { host } from "./host";
import { library } from "./library";
import { nearest } from "./nearest";
import { options } from "./options";
import { problem } from "./problem";
import { quadratic } from "./quadratic";
import { rounding } from "./rounding";
import { run } from "./run";

export const ENGLISH = {
  ...bridge,
  ...compromise,
  ...feasibility,
  ...host,
  ...library,
  ...nearest,
  ...options,
  ...problem,
  ...quadratic,
  ...rounding,
  ...run,
};

export type Code = keyof typeof ENGLISH;

export type Facts<C extends Code> = Parameters<(typeof ENGLISH)[C]>[0];
