import { execFile } from "node:child_process";
import { availableParallelism } from "node:os";
import path from "node:path";
import { BUILD, ROOT } from "./paths.mjs";

/** Where a tool remembers the files that it has passed, so that it looks again only at what has changed. */
const cache = (name) => path.join(BUILD, ".cache", name);

const tsc = (project) => [
  "typescript/bin/tsc",
  ...["--project", project, "--noEmit", "--incremental", "--tsBuildInfoFile", cache(`${project}.tsbuildinfo`)],
];

/** Each is a script in node_modules and its arguments. The slowest come first, so that no core is left with one. */
const CHECKS = {
  Types: tsc("tsconfig.json"),
  Formatting: ["prettier/bin/prettier.cjs", "--check", ".", "--cache", `--cache-location=${cache("prettier")}`],
  ESLint: ["eslint/bin/eslint.js", "--max-warnings=0", ".", "--cache", `--cache-location=${cache("eslint")}`],
  "Types of the library, without Office or the DOM": tsc("tsconfig.lib.json"),
  "Unused files, exports and packages": ["knip/bin/knip.js", "--no-progress"],
  "Direction of imports": [
    "dependency-cruiser/bin/dependency-cruise.mjs",
    ...["src", "functions", "taskpane", "node", "sandbox", "cli"],
  ],
};

/** Tells whether a check passed. Its output is printed in one piece, since others run beside it. */
function runCheck(name) {
  const [script, ...args] = CHECKS[name];
  const options = { cwd: ROOT, maxBuffer: Infinity };
  return new Promise((resolve) =>
    execFile(process.execPath, [`node_modules/${script}`, ...args], options, (error, stdout, stderr) => {
      console.log(error ? `\n== ${name}: failed\n${stdout}${stderr}` : `== ${name}: passed`);
      resolve(!error);
    }),
  );
}

/** Runs every static check, one on each core, and returns the names of those that failed. */
export async function runChecks() {
  const waiting = Object.keys(CHECKS);
  const failed = [];
  const work = async () => {
    for (let name; (name = waiting.shift());) if (!(await runCheck(name))) failed.push(name);
  };
  await Promise.all(Array.from({ length: availableParallelism() }, work));
  return failed;
}
