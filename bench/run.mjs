import { readFileSync, writeFileSync } from "node:fs";
import { availableParallelism, cpus, loadavg } from "node:os";
import { parseArgs } from "node:util";
import { load } from "./library.mjs";
import { MissingPeer, versionOf } from "./peers.mjs";
import { SECTIONS } from "./sections.mjs";

const USAGE = `npm run bench -- [WORD...] [--zones=FILE] [--write]

  WORD          measure only the rows whose names hold one of these words
  --zones=FILE  a CSV trip table, with a row and a column of labels, for the browser's row
  --write       replace the figures in docs/performance.md; this needs a whole run`;

const PAGE = new URL("../docs/performance.md", import.meta.url);
const FIGURES = /(?<=<!-- figures -->\n)[^]*(?=<!-- end of figures -->)/;

function refuse(message) {
  console.error(`${message}\n\n${USAGE}`);
  process.exit(2);
}

function readCommand() {
  const options = { zones: { type: "string" }, write: { type: "boolean" } };
  try {
    return parseArgs({ options, allowPositionals: true });
  } catch (error) {
    return refuse(error.message);
  }
}

const { values: options, positionals: words } = readCommand();
const isChosen = ([name]) =>
  words.length === 0 || words.some((word) => name.toLowerCase().includes(word.toLowerCase()));
const chosen = SECTIONS.map((section) => ({ ...section, rows: section.rows.filter(isChosen) })).filter(
  ({ rows }) => rows.length > 0,
);
if (chosen.length === 0) refuse(`No row's name holds ${words.join(" or ")}.`);
if (options.write && words.length > 0) refuse("--write needs every row.");

let report = "";
function say(line) {
  console.log(line);
  report += `${line}\n`;
}
const sayRow = (cells) => say(`| ${cells.join(" | ")} |`);

const kernels = await load("src/kernels/index.js").kernelsInUse();
const peers = `POT ${versionOf("POT") ?? "missing"}, R ${versionOf("loglin") ?? "missing"}`;
say(
  `${cpus()[0].model}, ${availableParallelism()} cores; Node ${process.versions.node} with the \`${kernels}\` kernels; ${peers}.`,
);

if (loadavg()[0] > availableParallelism())
  say(`\nThe machine was busy (load average ${loadavg()[0].toFixed(0)}), so these times and ratios are unreliable.`);

let isComplete = true;
for (const { title, header, rows } of chosen) {
  say(`\n### ${title}\n`);
  sayRow(header);
  sayRow(header.map((_, column) => (column === 0 ? "---" : "---:")));
  for (const [name, measure] of rows) {
    const cells = await measure(options).catch((error) => {
      isComplete = false;
      if (error instanceof MissingPeer) return [error.message];
      console.error(error);
      process.exitCode = 1;
      return ["failed"];
    });
    sayRow([name, ...cells]);
  }
}

if (options.write && !isComplete) refuse("Some rows were not measured, so the page is left as it was.");
if (options.write)
  writeFileSync(
    PAGE,
    readFileSync(PAGE, "utf8").replace(FIGURES, () => `\n${report}\n`),
  );
