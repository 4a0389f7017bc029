// Tries a build on tables that are laid out at random, and counts right tables, questions and wrong tables.
//
//   node scripts/layouts.mjs [--cases 2000] [--first 1]   counts by feature, and the first seeds that are not right
//   node scripts/layouts.mjs --seed 17                    one case in full
//
//   --build FOLDER     tries the build in another checkout
//   --against FOLDER   also lists the cases that are right in that checkout's build and not in this one
//   --feature TEXT     keeps the cases with a feature that has this text
//   --list 10          how many cases of each kind to list
//
// It fails if any table is wrong, or if any case is no longer right.
import { createRequire } from "node:module";
import path from "node:path";
import { parseArgs } from "node:util";
import { buildSync } from "esbuild";
import { BUILD, ROOT } from "./paths.mjs";

const names = ["cases", "first", "seed", "build", "against", "feature", "list"];
const { values: flags } = parseArgs({ options: Object.fromEntries(names.map((name) => [name, { type: "string" }])) });

/** The generator is TypeScript, because the unit tests use it too. */
function importGenerator(file) {
  const entryPoints = [path.join(ROOT, "test/cells/generator", file)];
  const [{ text }] = buildSync({ entryPoints, bundle: true, format: "esm", write: false }).outputFiles;
  return import(`data:text/javascript,${encodeURIComponent(text)}`);
}

function evaluateOf(checkout) {
  const build = checkout ? path.resolve(checkout, "dist") : BUILD;
  return createRequire(import.meta.url)(path.join(build, "lib/functions")).evaluate;
}

const { tryLayouts } = await importGenerator("judge.ts");
const { countsByFeature, describeCase } = await importGenerator("report.ts");

async function trialsOf(checkout) {
  const trials = await tryLayouts(evaluateOf(checkout), Number(flags.cases ?? 2000), Number(flags.first ?? 1));
  return trials.filter(({ features }) => features.some((feature) => feature.includes(flags.feature ?? "")));
}

function list(heading, trials) {
  console.log(`\n${heading}: ${trials.length}`);
  for (const { seed, detail } of trials.slice(0, Number(flags.list ?? 10))) console.log(`  --seed ${seed}  ${detail}`);
}

if (flags.seed) {
  console.log(await describeCase(evaluateOf(flags.build), Number(flags.seed)));
} else {
  const trials = await trialsOf(flags.build);
  const judged = (verdict) => trials.filter((trial) => trial.verdict === verdict);
  console.log(countsByFeature(trials));
  list("Questions", judged("question"));
  list("Wrong tables", judged("wrong"));
  const before = flags.against ? await trialsOf(flags.against) : [];
  const lost = trials.filter(({ verdict }, k) => verdict !== "right" && before[k]?.verdict === "right");
  if (flags.against) list(`Right in ${flags.against}, and not here`, lost);
  process.exitCode = judged("wrong").length + lost.length > 0 ? 1 : 0;
}
