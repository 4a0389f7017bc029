// What the benchmark measures. A row is a name and a way to measure it, from rows.mjs.
import { firstCall, timeCompromise, timeCopyOfCells, timeFormula, timeScale, timeSweep, timeVerdict } from "./ours.mjs";
import {
  accounts,
  disagreeing,
  gravity,
  hiddenConflict,
  impossible,
  mismatched,
  ones,
  skewedSurvey,
  sparseCensus,
  survey,
  uniform,
} from "./problems.mjs";
import { against, alone, besideYardstick, compared, megabytes, PEER_HEADER, times } from "./rows.mjs";
import { SURVEY_ROWS } from "./surveys.mjs";
import { timed } from "./timing.mjs";

const square = (size) => uniform([size, size]);
const formula = (size, calls) => against("POT on lists", () => square(size), { time: timeFormula, calls });
const bounded = (respondents) => against("calibrate", () => ({ ...skewedSurvey(respondents), lower: 0.5, upper: 2 }));
const verdict = (make) => against("linprog", make, { time: timeVerdict });
const compromise = (make) => async () => besideYardstick(await timeCompromise(make()));
const growth = (make, large, small) =>
  compared(
    () => timeScale(make(large)),
    () => timeScale(make(small)),
  );

/** How the machine itself scales: a table that outgrows the processor's cache is slower for every cell. */
function timeCopy(size) {
  const table = new Float64Array(size * size).fill(1);
  return timed(
    () => table,
    (cells) => cells.slice(),
  );
}

const memory = (make) => async () => {
  const problem = make();
  const { bytes } = await firstCall(problem);
  const given = [problem.values, ...(problem.coordinates ?? [])].reduce((sum, { byteLength }) => sum + byteLength, 0);
  return [megabytes(bytes), megabytes(given), times(bytes / given)];
};

export const SECTIONS = {
  tables: {
    title: "Tables in memory",
    header: PEER_HEADER,
    rows: [
      ...[300, 1000].flatMap((zones) =>
        [60, 150].map((beta) => [`Gravity model, ${zones}², β = ${beta}`, against("POT", () => gravity(zones, beta))]),
      ),
      ["Gravity model, 1000², β = 60, by `cyclic`", against("POT", () => gravity(1000, 60), { method: "cyclic" })],
      ["Random 1000², set-up on both sides", against("POT unaided", () => square(1000))],
      ["Random 1000², POT's set-up left out", against("POT", () => square(1000))],
      ["Random 1000², our first call in a process", against("POT", () => square(1000), { time: firstCall })],
      ["Random 100³", against("loglin", () => uniform([100, 100, 100]))],
      ["Random 10⁶ cells in six variables", against("loglin", () => uniform(Array(6).fill(10)))],
      ["One sweep of 1000²", against("OpenBLAS", () => square(1000), { time: timeSweep })],
    ],
  },
  formulas: {
    title: "Formulas, from labelled cells to cells",
    header: PEER_HEADER,
    rows: [
      ["10 × 10", formula(10)],
      ["10 × 10, over 2,000 calls", formula(10, 2000)],
      ["500 × 500", formula(500)],
      [
        "500 × 500, our cells only copied in and out",
        against("POT on lists", () => square(500), { time: timeCopyOfCells }),
      ],
    ],
  },
  constraints: {
    title: "Bounds and negative cells",
    header: PEER_HEADER,
    rows: [
      ["Raking 10,000 respondents, weights from 0.5 to 2", bounded(10_000)],
      ["Raking 100,000 respondents, weights from 0.5 to 2", bounded(100_000)],
      ...[500, 2000].map((size) => [`GRAS, ${size}²`, against("NumPy", () => accounts(size), { negatives: "gras" })]),
    ],
  },
  surveys: {
    title: "Survey weights, from cells to cells",
    header: ["Problem", "`RAKE`", "Against", "Ours ÷ that"],
    rows: SURVEY_ROWS,
  },
  verdicts: {
    title: "Verdicts",
    header: PEER_HEADER,
    rows: [
      ["Impossible, 100², half zeros", verdict(() => impossible(100))],
      ["A conflict among three sets, 30³", verdict(() => hiddenConflict(30))],
      ["A cap that is too low, 20,000 respondents", verdict(() => ({ ...skewedSurvey(20_000), upper: 1.3 }))],
      ["Forced zeros, 40 × 20 × 20", verdict(() => sparseCensus([40, 20, 20], 1800))],
      ["Forced zeros, 100 × 30 × 20", verdict(() => sparseCensus([100, 30, 20], 5000))],
    ],
  },
  compromise: {
    title: "Compromise",
    header: ["Problem", "Table Balancer", "Against", "Ours ÷ that"],
    rows: [
      ["An impossible 1000², 99% zeros", compromise(() => mismatched(1000))],
      ["Three two-way margins of 50 × 50 × 20 that disagree", compromise(() => disagreeing([50, 50, 20]))],
    ],
  },
  growth: {
    title: "Growth and memory",
    header: ["Comparison", "First", "Second", "Ratio"],
    rows: [
      ["Ten times the cells: 1000² against 316²", growth(square, 1000, 316)],
      ["Ten times the cells: 3162² against 1000²", growth(square, 3162, 1000)],
      [
        "The same tables, only copied",
        compared(
          () => timeCopy(3162),
          () => timeCopy(1000),
        ),
      ],
      ["Ten times the respondents: 200,000 against 20,000", growth(survey, 200_000, 20_000)],
      ["Extra peak memory for 2000², against the table", memory(() => square(2000))],
      ["Extra peak memory for 200,000 respondents, against the list", memory(() => survey(200_000))],
    ],
  },
  other: {
    title: "Without a peer",
    header: ["Measurement", "Time"],
    rows: [
      ["A formula on 1000², without labels", alone(() => square(1000), { time: timeFormula, labelled: false })],
      ["Explaining an impossible 1000², half zeros", alone(() => impossible(1000), { time: timeVerdict })],
      ["Balancing and rounding a seed of ones, 1000²", alone(() => ones(1000), { round: 0 })],
      [
        "In a browser, from a changed cell to the function's return",
        async (options) => (await import("./browser.mjs")).inBrowser(options),
      ],
    ],
  },
};
