import { spawnSync } from "node:child_process";
import { readFileSync, writeFileSync } from "node:fs";
import { availableParallelism, cpus, loadavg } from "node:os";
import { fileURLToPath } from "node:url";
import { parseArgs } from "node:util";
import { load } from "./ours.mjs";
import { peerVersions } from "./peers.mjs";
import { SECTIONS } from "./sections.mjs";

const USAGE = `npm run bench -- [WORD...] [--zones=FILE] [--cakemap=DIR] [--write]

  WORD          measure only this section (${Object.keys(SECTIONS).join(", ")}),
                or else the rows whose names hold this word
  --zones=FILE  a CSV trip table, with a row and a column of labels, for the browser's row
  --cakemap=DIR a folder with cakemap-sample.csv and cakemap-ward-totals.csv, in place of invented zones
  --write       replace the figures in docs/performance.md; this needs a whole run`;

/** A row that takes longer than this has failed. */
const MOST_MS = 120_000;

const PAGE = new URL("../docs/performance.md", import.meta.url);
const FIGURES = /(?<=<!-- figures -->\n)[^]*(?=<!-- end of figures -->)/;

function refuse(message) {
  console.error(`${message}\n\n${USAGE}`);
  process.exit(2);
}

function readCommand() {
  const options = { zones: { type: "string" }, cakemap: { type: "string" }, write: { type: "boolean" } };
  try {
    return parseArgs({ options, allowPositionals: true });
  } catch (error) {
    return refuse(error.message);
  }
}

const { values: options, positionals: words } = readCommand();
const isChosen = (section, name) =>
  words.length === 0 ||
  words.some((word) => (word in SECTIONS ? word === section : name.toLowerCase().includes(word.toLowerCase())));
const chosen = Object.entries(SECTIONS)
  .map(([section, { title, header, rows }]) => {
    return { section, title, header, names: rows.map(([name]) => name).filter((name) => isChosen(section, name)) };
  })
  .filter(({ names }) => names.length > 0);
if (chosen.length === 0) refuse(`No row's name holds ${words.join(" or ")}.`);
if (options.write && words.length > 0) refuse("--write needs every row.");

let report = "";
function say(line) {
  console.log(line);
  report += `${line}\n`;
}
const sayRow = (cells) => say(`| ${cells.join(" | ")} |`);

const kernels = await load("src/kernels/index.js").kernelsInUse();
const machine = `${cpus()[0].model}, ${availableParallelism()} cores`;
say(`${machine}; Node ${process.versions.node} with the \`${kernels}\` kernels; ${peerVersions().join(", ")}.`);

if (loadavg()[0] > availableParallelism())
  say(`\nThe machine was busy (load average ${loadavg()[0].toFixed(0)}), so these times and ratios are unreliable.`);

/** A row's cells, or null if it failed. The heap is held to 1 GB, to show that no row needs more. */
function measure(section, name) {
  const script = fileURLToPath(new URL("measure.mjs", import.meta.url));
  const args = ["--max-old-space-size=1024", script, JSON.stringify({ section, name, options })];
  const { status, stdout } = spawnSync(process.execPath, args, {
    encoding: "utf8",
    timeout: MOST_MS,
    stdio: ["ignore", "pipe", "inherit"],
  });
  return status === 0 ? JSON.parse(stdout) : null;
}

let isComplete = true;
for (const { section, title, header, names } of chosen) {
  say(`\n### ${title}\n`);
  sayRow(header);
  sayRow(header.map((_, column) => (column === 0 ? "---" : "---:")));
  for (const name of names) {
    const cells = measure(section, name);
    if (!cells) process.exitCode = 1;
    // A row whose peer is missing has no ratio.
    if (!cells || cells.includes("")) isComplete = false;
    sayRow([name, ...(cells ?? ["failed"])]);
  }
}

if (options.write && !isComplete) refuse("Some rows were not measured, so the page is left as it was.");
if (options.write)
  writeFileSync(
    PAGE,
    readFileSync(PAGE, "utf8").replace(FIGURES, () => `\n${report}\n`),
  );
