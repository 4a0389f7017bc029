import type { WatchedCall } from "../../../functions/watch";
import { type Check, failed, noted, type Observation, show } from "../finding";
import { named, type Scratch } from "../scratch";
import { watching } from "./probe";

const MARKER = "Table Balancer probe";

/** The call that Excel makes for a formula whose arguments hold the marker, or what the cell shows if it makes none. */
function probe(scratch: Scratch, name: string, args: string): Promise<WatchedCall | string> {
  return watching(MARKER, async (calls) => {
    const [[[shown]]] = await scratch.calculate([{ formula: `${named(name)}(${args})`, at: "A5" }]);
    await scratch.put("A5", [[""]]);
    return calls[0] ?? `no call, and the cell shows ${shown}`;
  });
}

const view = (call: WatchedCall | string, part: (call: WatchedCall) => unknown): string =>
  typeof call === "string" ? call : show(part(call));

/** An error object keeps its code out of JSON. */
const plain = (value: unknown): unknown =>
  value instanceof CustomFunctions.Error ? `CustomFunctions.Error ${value.code}` : value;

const cell = (column: number) => (call: WatchedCall) => plain((call.args[0] as unknown[][])[0]?.[column]);

const judge = (basic: WatchedCall | string, facts: string[]): Observation =>
  (typeof basic === "string" ? failed : noted)(`${facts.join("; ")}.`);

export const cellKinds: Check = {
  name: "How cells arrive",
  needs: "formulas",
  async run(scratch) {
    await scratch.put("A1", [["", 0.12, 45_000, true, "=NA()"]]);
    await scratch.run((sheet) => void (sheet.getRange("B1:C1").numberFormat = [["0%", "yyyy-mm-dd"]]));
    const call = await probe(scratch, "SINKHORN", `A1:D1,"${MARKER}"`);
    const withError = await probe(scratch, "SINKHORN", `D1:E1,"${MARKER}"`);
    const facts = ["a blank", "12%", "a date", "TRUE"].map((kind, column) => `${kind}: ${view(call, cell(column))}`);
    return judge(call, [...facts, `#N/A: ${view(withError, cell(1))}`]);
  },
};

export const omissions: Check = {
  name: "How arguments arrive",
  needs: "formulas",
  async run(scratch) {
    const call = await probe(scratch, "SINKHORN", `"${MARKER}",,7`);
    const none = await probe(scratch, "TENSORSCALE", `"${MARKER}",1`);
    const several = await probe(scratch, "TENSORSCALE", `"${MARKER}",1,{2,3},4,A1:B1`);
    const argument = (index: number) => (seen: WatchedCall) => seen.args[index];
    return judge(call, [
      `skipped: ${view(call, argument(1))}`,
      `the number 7: ${view(call, argument(2))}`,
      `omitted: ${view(call, argument(3))}`,
      `repeating, with nothing: ${view(none, argument(2))}`,
      `repeating, with {2,3}, 4 and two blanks: ${view(several, argument(2))}`,
    ]);
  },
};

export const addresses: Check = {
  name: "Addresses of arguments",
  needs: "formulas",
  async run(scratch) {
    const call = await probe(scratch, "TENSORSCALE", `A1:B2,"${MARKER}",C1:C2,D1:D2`);
    const given = view(call, ({ invocation }) => invocation.parameterAddresses);
    return judge(call, [`for a range, a text and two repeating ranges: ${given}`]);
  },
};
