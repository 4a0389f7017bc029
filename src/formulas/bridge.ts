import { flowsOf, originAxis, sideOf, type Chain, type Side } from "../bridge/chain";
import { balanceFlows, transitionsOf } from "../bridge/solve";
import { findFrame } from "../cells/frame/frame";
import { readFramed } from "../cells/layouts/two-way";
import type { Range } from "../cells/range";
import type { LabelsOption, Sheet } from "../cells/sheet";
import { hintOf } from "../cells/totals/listing";
import { readVector } from "../cells/totals/vector";
import type { Outcome } from "../outcome";
import { TableError } from "../messages/errors";
import type { Pace } from "../support/pace";
import { readArguments } from "./arguments";
import type { Family, Reading } from "./family";
import { settingsOf } from "./read-options";

/** The problem is the flows; what is written is the transitions, which need the whole outcome. */
interface BridgeReading extends Reading {
  solve(pace: Pace): Promise<Outcome>;
}

/** The transitions read with their origins on one side. */
interface Oriented {
  readonly from: Side;
  readonly sheet: Sheet;
  /** Reads another range that has a number for each origin. */
  byOrigin(range: Range): Float64Array;
}

export const bridge: Family = {
  read(call): BridgeReading {
    const { ranges, options } = readArguments(call, "SINKHORN.BRIDGE");
    const read = (from: Side): Oriented => oriented(ranges as Range[], from, options.labels ?? "auto");
    const found = options.from ? read(options.from) : onEvidentSide(read);
    const { sheet, from } = found;
    const chain = chainOf(found, options.sums);
    const problem = flowsOf(chain, sheet.placeOf);
    const settings = settingsOf(options);
    let outcome: Outcome;
    return {
      ...sheet,
      problem,
      settings,
      original: chain.transitions,
      preview: { ...sheet.preview, description: `${sheet.preview.description}, origins in ${from}` },
      solve: async (pace) => (outcome = await balanceFlows(chain, problem, settings, pace)),
      write: (flows) => sheet.write(transitionsOf(chain, flows, outcome)),
    };
  },
  solve: (reading, pace) => (reading as BridgeReading).solve(pace),
};

function oriented([table, start, end]: Range[], from: Side, labels: LabelsOption): Oriented {
  const frame = findFrame(table, labels, [hintOf(start, from), hintOf(end, from === "rows" ? "columns" : "rows")]);
  const read = (origins: Range): Sheet => readFramed(frame, from === "rows" ? [origins, end] : [end, origins], labels);
  return { from, sheet: read(start), byOrigin: (range) => totalsOf(read(range), originAxis(from)) };
}

/** Start and end may fit the table only one way round, and their labels help to read it, so both ways are tried. */
function onEvidentSide(read: (from: Side) => Oriented): Oriented {
  const [rows, columns] = (["rows", "columns"] as const).map((from) => {
    try {
      return read(from);
    } catch (error) {
      if (error instanceof TableError) return error;
      throw error;
    }
  });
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

function chainOf({ from, sheet, byOrigin }: Oriented, sums: Range | undefined): Chain {
  const shape = shapeOf(sheet);
  const axis = originAxis(from);
  const start = totalsOf(sheet, axis);
  const allSums = start.map(() => 1);
  if (sums?.isSingle && sums.kind(0, 0) !== "free") allSums.fill(readVector(sums)[0]);
  else if (sums) allSums.set(byOrigin(sums).subarray(0, shape[axis]));
  const transitions = Float64Array.from(sheet.problem.values);
  return { shape, transitions, from, start, end: totalsOf(sheet, 1 - axis), sums: allSums, names: sheet.names };
}
