import { execFileSync } from "node:child_process";
import { readFileSync } from "node:fs";
import { fileURLToPath } from "node:url";
import { load, quickest, scale, timeScale } from "./library.mjs";
import { timePeer } from "./peers.mjs";
import { cellsOf, check, gravity, impossible, survey, TOLERANCE, trips, uniform } from "./problems.mjs";

const short = (number) =>
  Number(number.toPrecision(number < 100 ? 2 : 3)).toLocaleString("en-GB", { maximumFractionDigits: 4 });
const ms = (milliseconds) => `${short(milliseconds)} ms`;
const megabytes = (bytes) => `${short(bytes / 1e6)} MB`;
const times = (ratio) => `${short(ratio)}×`;
const atLeast = (ratio, floor) => [
  times(ratio),
  floor ? `at least ${floor}×${ratio < floor ? " (missed)" : ""}` : "none",
];
const atMost = (ratio, cap) => [times(ratio), `at most ${cap}×${ratio > cap ? " (missed)" : ""}`];

function inFreshProcess(kind, size) {
  const script = fileURLToPath(new URL("fresh.mjs", import.meta.url));
  return JSON.parse(
    execFileSync(process.execPath, ["--max-old-space-size=1024", script, kind, size], { encoding: "utf8" }),
  );
}

const against =
  (peer, floor, make, time = timeScale) =>
  async () => {
    const problem = make();
    const [ours, theirs] = [await time(problem), timePeer(peer, problem)];
    return [ms(ours), `${peer}, ${ms(theirs)}`, ...atLeast(theirs / ours, floor)];
  };

async function timeSweep({ shape, values, margins }) {
  const matrix = await load("src/kernels/matrix.js").Matrix.open(...shape, null);
  const { Divide } = load("src/kernels/types.js").Rule;
  matrix.cells.set(values);
  const { milliseconds } = await quickest(() => matrix.fused(Divide, margins[0].target, margins[1].target));
  matrix.close();
  return milliseconds;
}

const compared = (cap, measure) => async () => {
  const [first, second] = await measure();
  return [ms(first), ms(second), ...atMost(first / second, cap)];
};

const growth = (large, small) => compared(15, async () => [await timeScale(large()), await timeScale(small())]);

/** How the machine itself scales: a table that outgrows the processor's cache is slower for every cell. */
async function copying() {
  const tables = [3162, 1000].map((size) => new Float64Array(size * size).fill(1));
  const [large, small] = [await quickest(() => tables[0].slice()), await quickest(() => tables[1].slice())];
  return [ms(large.milliseconds), ms(small.milliseconds), times(large.milliseconds / small.milliseconds), "none"];
}

async function cellsToCells() {
  const problem = uniform([1000, 1000]);
  const { table, rowTotals, columnTotals } = cellsOf(problem);
  const call = ["SINKHORN", table, [rowTotals], [columnTotals], "tolerance", TOLERANCE];
  const { milliseconds, result } = await quickest(() => {
    // A call with the same cells as an earlier one would be answered from memory.
    table[0][0] *= 1.001;
    return load("functions/index.js").evaluate(...call);
  });
  check(problem, result.flat(), "evaluate");
  return [milliseconds, await timeScale(problem)];
}

/** All that `scale` does besides solving and checking its input, against the solve. */
const verdict = (shape) =>
  compared(1, async () => {
    const problem = uniform(shape, 0.5);
    const { Pace } = load("src/support/pace.js");
    const settings = { ...load("src/problem/types.js").DEFAULTS, tolerance: TOLERANCE };
    const prepared = () => load("src/problem/prepare.js").prepare(problem, settings);
    const alone = await quickest(() => load("src/solver/solve.js").solve(prepared(), settings, new Pace()));
    return [Math.max((await timeScale(problem)) - alone.milliseconds, 0), alone.milliseconds];
  });

async function explanation() {
  const problem = impossible(1000);
  const { milliseconds, result } = await quickest(() => scale(problem));
  if (result.status !== "impossible") throw new Error(`An impossible table ended as "${result.status}".`);
  return [milliseconds, 1000];
}

async function peakMemory() {
  const [{ bytes }, table] = [inFreshProcess("matrix", 2000), 8 * 2000 ** 2];
  return [megabytes(bytes), megabytes(table), ...atMost(bytes / table, 4)];
}

/** `file` is a CSV with a row and a column of labels. */
function zoneTable(file) {
  if (!file) return cellsOf(gravity(387, 20)).table.map((row) => row.map((share) => Math.round(10_000 * share) / 10));
  const lines = readFileSync(file, "utf8").trim().split(/\r?\n/);
  return lines.slice(1).map((line) => line.split(",").slice(1).map(Number));
}

async function inBrowser({ zones }) {
  const problem = trips(zoneTable(zones));
  const { timeRecalculation } = await import("./browser.mjs");
  const { milliseconds, inAddin } = await timeRecalculation(cellsOf(problem));
  const table = `${problem.shape[0]} zones, ${zones ? "from a file" : "generated"}`;
  return [`${ms(Math.min(...milliseconds))}, of which ${ms(Math.min(...inAddin))} in the add-in (${table})`];
}

/** Each row is a name, and a function of the command's options that measures the rest of its cells. */
export const SECTIONS = [
  {
    title: "Against other solvers",
    header: ["Problem", "`scale`", "Peer", "Our lead", "Target"],
    rows: [
      ...[300, 1000].flatMap((zones) =>
        [60, 150].map((beta) => [`gravity ${zones}², β = ${beta}`, against("POT", 10, () => gravity(zones, beta))]),
      ),
      ["random 1000², set-up on both sides", against("POT unaided", 2, () => uniform([1000, 1000]))],
      ["random 1000², POT's set-up left out", against("POT", null, () => uniform([1000, 1000]))],
      ["random 100³", against("loglin", 5, () => uniform([100, 100, 100]))],
      ["random 10⁶ cells in six variables", against("loglin", 10, () => uniform(Array(6).fill(10)))],
      ["random 4²", against("POT", null, () => uniform([4, 4]))],
      [
        "gravity 1000², β = 60, by `cyclic`",
        against(
          "POT",
          null,
          () => gravity(1000, 60),
          (problem) => timeScale(problem, { method: "cyclic" }),
        ),
      ],
      [
        "random 1000², first call in a process",
        against(
          "POT",
          null,
          () => uniform([1000, 1000]),
          () => inFreshProcess("matrix", 1000).milliseconds,
        ),
      ],
    ],
  },
  {
    title: "One sweep",
    header: ["Table", "SIMD kernel", "Peer, on two threads", "Our lead", "Target"],
    rows: [300, 1000, 2000].map((size) => [
      `sweep of ${size}²`,
      against("OpenBLAS", null, () => uniform([size, size]), timeSweep),
    ]),
  },
  {
    title: "Overhead, growth and memory",
    header: ["Comparison", "First", "Second", "Ratio", "Target"],
    rows: [
      ["`evaluate` on 1000², against `scale`", compared(4, cellsToCells)],
      [
        "ten times the cells: 1000² against 316²",
        growth(
          () => uniform([1000, 1000]),
          () => uniform([316, 316]),
        ),
      ],
      [
        "ten times the cells: 3162² against 1000²",
        growth(
          () => uniform([3162, 3162]),
          () => uniform([1000, 1000]),
        ),
      ],
      ["ten times the cells, only copied: 3162² against 1000²", copying],
      [
        "ten times the respondents: 200,000 against 20,000",
        growth(
          () => survey(200_000),
          () => survey(20_000),
        ),
      ],
      ["extra peak memory on 2000², against the table", peakMemory],
      ["verdict `exact` on 1000², half zeros, against the solve", verdict([1000, 1000])],
      ["verdict `exact` on 50³, half zeros, against the solve", verdict([50, 50, 50])],
      ["verdict `impossible` on 1000², against a second", compared(1, explanation)],
    ],
  },
  {
    title: "Other measurements",
    header: ["Measurement", "Result"],
    rows: [
      [
        "extra peak memory for 200,000 respondents, in a 1 GB heap",
        async () => [megabytes(inFreshProcess("survey", 200_000).bytes)],
      ],
      ["browser: from a changed cell to the function's return", inBrowser],
    ],
  },
];
