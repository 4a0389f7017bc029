// RAKE through `evaluate`, from rows of cells to rows of weights.
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { check, sumsOf, TOLERANCE } from "./check.mjs";
import { load } from "./ours.mjs";
import { MissingPeer, timePeer } from "./peers.mjs";
import { randomOf, skewedSurvey } from "./problems.mjs";
import { besideYardstick, megabytes, ms, times } from "./rows.mjs";
import { timed } from "./timing.mjs";

const rake = (...args) => load("functions/index.js").evaluate("RAKE", ...args, "tolerance", TOLERANCE);
const columnOf = (result, column) => Float64Array.from(result.slice(1), (row) => row[column]);

/** A list of respondents. Its last column differs from call to call, so that no earlier result can be reused. */
const listOf = ({ shape, coordinates, values }, call) => [
  [...shape.map((_, axis) => `Q${axis}`), "Call"],
  ...Array.from(values, (_, row) => [...coordinates.map((answers) => `a${answers[row]}`), call]),
];

const totalsOf = ({ margins }) => [
  ["Variable", "Category", "Total"],
  ...margins.flatMap(({ target }, axis) => Array.from(target, (total, answer) => [`Q${axis}`, `a${answer}`, total])),
];

/** Times RAKE on the arguments that `make` returns for each call, and has `verify` check the result. */
const inYardsticks = (prepare) => async (options) => {
  const { make, verify } = prepare(options);
  const { milliseconds, result } = await timed(make, (args) => rake(...args));
  verify(result);
  return besideYardstick({ milliseconds });
};

/** Each zone's totals are the sample's own sums under other weights, so they can be met. */
function zonesOf(respondents, count) {
  const [sample, random] = [skewedSurvey(respondents, 5), randomOf(9)];
  const zones = Array.from({ length: count }, () => {
    const effects = sample.shape.map((size) => Array.from({ length: size }, () => 0.5 + random()));
    const truth = sample.values.map((_, row) =>
      effects.reduce((weight, effect, axis) => weight * effect[sample.coordinates[axis][row]], 10),
    );
    return { ...sample, margins: sample.margins.map(({ axes }) => ({ axes, target: sumsOf(sample, truth, axes) })) };
  });
  const header = [
    "Zone",
    ...totalsOf(sample)
      .slice(1)
      .map(([question, answer]) => `${question}: ${answer}`),
  ];
  const totals = [
    header,
    ...zones.map(({ margins }, zone) => [`Z${zone}`, ...margins.flatMap(({ target }) => [...target])]),
  ];
  return {
    make: (call) => [listOf(sample, call), totals, "by", "Zone"],
    verify: (result) => zones.forEach((zone, column) => check(zone, columnOf(result, column), "RAKE")),
  };
}

/** The CakeMap sample and the census totals of Leeds's wards. Three wards' totals can be met only by a compromise. */
function cakeMap(folder) {
  const read = (name) =>
    readFileSync(join(folder, name), "utf8")
      .trim()
      .split(/\r?\n/)
      .map((line) => line.split(",").map((cell) => (isNaN(cell) ? cell : Number(cell))));
  const [sample, [, ...wards]] = [read("cakemap-sample.csv"), read("cakemap-ward-totals.csv")];
  const ages = ["16-24", "25-34", "35-44", "45-54", "55-64", "65-74"];
  const totals = (headers, categories, first) => [
    ["ward", ...headers, "People"],
    ...wards.flatMap((ward) => categories.map((labels, k) => [ward[0], labels, ward[first + k]].flat())),
  ];
  const ranges = [
    totals(
      ["Sex", "ageband4"],
      [1, 2].flatMap((sex) => ages.map((age) => [sex, age])),
      1,
    ),
    totals(["Car"], [1, 2], 13),
    totals(["NSSEC8"], [1.1, 1.2, 2, 3, 4, 5, 6, 7, 8, 97], 15),
  ];
  const people = (ward) => ({
    shape: [],
    values: sample.slice(1),
    margins: [{ axes: [], target: [ward.slice(1, 13).reduce((a, b) => a + b)] }],
  });
  return {
    make: (call) => [
      sample.map((row) => [...row, `Call ${call}`]),
      ...ranges,
      "by",
      "ward",
      "reconcile",
      "first",
      "compromise",
      "all",
    ],
    verify: (result) => wards.forEach((ward, column) => check(people(ward), columnOf(result, column), "RAKE")),
  };
}

function capTooLow() {
  const [survey, cap] = [skewedSurvey(20_000, 15), 1.15];
  const grand = { ...survey, upper: cap, margins: [{ axes: [], target: [20_000] }] };
  return {
    make: (call) => [listOf(survey, call), totalsOf(survey), "maxRatio", cap, "compromise", "all"],
    verify: (result) => check(grand, columnOf(result, 0), "RAKE"),
  };
}

/** As in a bootstrap, a third of each replicate's weights are 0. */
function replicates() {
  const [survey, random] = [skewedSurvey(5000), randomOf(8)];
  const headers = Array.from({ length: 200 }, (_, k) => `R${k}`);
  const starts = [headers, ...Array.from(survey.values, () => headers.map(() => Math.floor(3 * random())))];
  return {
    make: (call) => [
      listOf(survey, call).map((row, i) => [...row, ...starts[i]]),
      totalsOf(survey),
      "start",
      [headers],
    ],
    verify: (result) => headers.forEach((_, column) => check(survey, columnOf(result, column), "RAKE")),
  };
}

/** Fails unless every weight is within a hundred-thousandth of R's. R's own calls each move one start by that much. */
const againstR = (peer, lower, upper) => async () => {
  const survey = { ...skewedSurvey(10_000, 5), lower, upper };
  const bounds = upper ? ["minRatio", lower, "maxRatio", upper] : [];
  const { milliseconds, result } = await timed(
    (call) => listOf(survey, call),
    (list) => rake(list, totalsOf(survey), ...bounds),
  );
  try {
    const theirs = timePeer(peer, survey);
    const row = columnOf(result, 0).findIndex((weight, i) => !(Math.abs(weight / theirs.table[i] - 1) < 2e-5));
    if (row >= 0) throw new Error(`Weight ${row + 1} is ${result[row + 1][0]}, and ${peer} has ${theirs.table[row]}.`);
    return [ms(milliseconds), `${peer}, ${ms(theirs.milliseconds)}`, times(milliseconds / theirs.milliseconds)];
  } catch (error) {
    if (error instanceof MissingPeer) return [ms(milliseconds), `${peer}, ${error.message}`, ""];
    throw error;
  }
};

const memory = (respondents, zones) => async () => {
  const { make, verify } = zonesOf(respondents, zones);
  const args = make(0);
  const resident = process.memoryUsage.rss();
  const result = await rake(...args);
  const [bytes, weights] = [1024 * process.resourceUsage().maxRSS - resident, 8 * respondents * zones];
  verify(result);
  return [megabytes(bytes), `the weights, ${megabytes(weights)}`, times(bytes / weights)];
};

export const SURVEY_ROWS = [
  [
    "916 respondents to each of 124 zones",
    inYardsticks(({ cakemap }) => (cakemap ? cakeMap(cakemap) : zonesOf(916, 124))),
  ],
  ["20,000 respondents in 15 variables, a cap that is too low, `compromise`", inYardsticks(capTooLow)],
  ["200 replicates of 5,000 respondents", inYardsticks(replicates)],
  ["The weights of R's `rake`, 10,000 respondents", againstR("rake")],
  ["The weights of R's `calibrate`, from 0.5 to 2", againstR("calibrate", 0.5, 2)],
  ["Extra peak memory, 2,000 respondents to 500 zones", memory(2000, 500)],
  ["Extra peak memory, 2,000 respondents to 2,000 zones", memory(2000, 2000)],
  ["Extra peak memory, 8,000 respondents to 500 zones", memory(8000, 500)],
];
