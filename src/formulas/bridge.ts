import { flowsOf, originAxis, sideOf, type Chain, type OriginSide } from "../bridge/chain";
import { balanceFlows, transitionsOf } from "../bridge/solve";
import { readTwoWay } from "../cells/choice/layout";
import { compile } from "../cells/compile/sheet";
import type { Range } from "../cells/range";
import type { Sheet, TableOptions } from "../cells/sheet";
import { readVector } from "../cells/totals/vector";
import type { Outcome } from "../outcome";
import { diagnostic } from "../messages/diagnostic";
import { TableError, unreadable } from "../messages/errors";
import { word } from "../messages/word";
import type { Pace } from "../support/pace";
import { readArguments } from "./arguments";
import type { Family, Task } from "./family";
import { settingsOf } from "./read-options";

/** The problem is the flows; what is written is the transitions, which need the whole outcome. */
interface BridgeTask extends Task {
  solve(pace: Pace): Promise<Outcome>;
}

/** The transitions read with their origins on one side. */
interface Oriented {
  readonly from: OriginSide;
  readonly sheet: Sheet;
  /** Reads another range that has a number for each origin. */
  byOrigin(range: Range): Promise<Float64Array>;
}

export const bridge: Family = {
  async read(call, pace): Promise<BridgeTask> {
    const { ranges, options } = readArguments(call, "SINKHORN.BRIDGE");
    const read = (from: OriginSide): Promise<Oriented> => oriented(ranges as Range[], from, options, pace);
    const found = await (options.from ? read(options.from) : onEvidentSide(read));
    const { sheet, from } = found;
    const chain = await chainOf(found, options.sums);
    const problem = flowsOf(chain, sheet.placeOf);
    const settings = settingsOf(options);
    let outcome: Outcome;
    return {
      ...sheet,
      problem,
      settings,
      original: chain.transitions,
      preview() {
        const own = sheet.preview();
        return { ...own, description: word(diagnostic("transitionsRead", { table: own.description, from })) };
      },
      solve: async (pace) => (outcome = await balanceFlows(chain, problem, settings, pace)),
      write: (flows) => sheet.write(transitionsOf(chain, flows, outcome)),
    };
  },
  solve: (reading, pace) => (reading as BridgeTask).solve(pace),
};

async function oriented(
  [table, start, end]: Range[],
  from: OriginSide,
  options: TableOptions,
  pace: Pace,
): Promise<Oriented> {
  const read = async (origins: Range): Promise<Sheet> => {
    const reading = await readTwoWay(table, from === "rows" ? [origins, end] : [end, origins], options, pace);
    const pooled = reading.totals.find((set) => set.pooled?.size);
    if (pooled) throw unreadable("groupInDistribution", { range: pooled.range.source.name });
    return compile(reading);
  };
  return { from, sheet: await read(start), byOrigin: async (range) => totalsOf(await read(range), originAxis(from)) };
}

/** Start and end may fit the table only one way round, and their labels help to read it, so both ways are tried. */
async function onEvidentSide(read: (from: OriginSide) => Promise<Oriented>): Promise<Oriented> {
  const attempt = (from: OriginSide): Promise<Oriented | TableError> =>
    read(from).catch((error: unknown) => {
      if (error instanceof TableError) return error;
      throw error;
    });
  const [rows, columns] = [await attempt("rows"), await attempt("columns")];
  const readable = rows instanceof TableError ? columns : rows;
  if (readable instanceof TableError) throw rows;
  const chosen = sideOf(shapeOf(readable.sheet), readable.sheet.problem.values) === "rows" ? rows : columns;
  if (chosen instanceof TableError) throw chosen;
  return chosen;
}

const shapeOf = ({ body }: Sheet): number[] => [body.rows.length, body.columns.length];

function totalsOf({ problem }: Sheet, axis: number): Float64Array {
  const target = problem.margins.find(({ axes }) => axes[0] === axis)?.target ?? [];
  return Float64Array.from(target, (total) => total ?? NaN);
}

async function chainOf({ from, sheet, byOrigin }: Oriented, sums: Range | undefined): Promise<Chain> {
  const shape = shapeOf(sheet);
  const axis = originAxis(from);
  const start = totalsOf(sheet, axis);
  const allSums = start.map(() => 1);
  if (sums?.isSingle && sums.kind(0, 0) !== "free") allSums.fill(readVector(sums)[0]);
  else if (sums) allSums.set((await byOrigin(sums)).subarray(0, shape[axis]));
  const transitions = Float64Array.from(sheet.problem.values);
  return { shape, transitions, from, start, end: totalsOf(sheet, 1 - axis), sums: allSums, names: sheet.names };
}
