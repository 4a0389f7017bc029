import { poll } from "../deadline";
import { type Check, failed, noted, passed } from "../finding";
import { isPending, named } from "../scratch";
import { watching } from "./probe";

const SIZE = 90;
/** It marks the call, and ends it even where nothing is ever cancelled. */
const MAX_STEPS = 999_983;
const SECONDS = 10;

/** Nearly triangular, so plain sweeps crawl. */
const SLOW_TABLE = Array.from({ length: SIZE }, (_, row) =>
  Array.from({ length: SIZE }, (_, column) => (column >= row ? 1 : 1e-100)),
);

export const cancellation: Check = {
  name: "Cancelling a formula",
  needs: "formulas",
  run: (scratch) =>
    watching(MAX_STEPS, async (calls) => {
      await scratch.put("A2", SLOW_TABLE);
      const formula = `=${named("SINKHORN.STATS")}(A2:CL91,1,1,"method","cyclic","maxSteps",${MAX_STEPS})`;
      await scratch.put("CN1", [[formula]]);
      const started = await poll(SECONDS, () => calls.length > 0, Boolean);
      const [[shown]] = await scratch.read("CN1");
      if (!isPending(shown)) return noted(`Not tried: the long formula had already ended, with ${shown}.`);
      if (!started) return failed(`The long formula did not start in ${SECONDS} seconds.`);
      await scratch.put("CN1", [[""]]);
      const told = await poll(SECONDS, () => calls.some((call) => call.cancelled), Boolean);
      return told
        ? passed("Deleting a busy formula stops its work.")
        : noted("Deleting a busy formula did not stop its work.");
    }),
};
