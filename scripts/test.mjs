// Usage: npm test [-- jest's arguments]   With arguments it runs only jest, as in `npm test -- test/cells`.
import { existsSync, readFileSync, rmSync } from "node:fs";
import path from "node:path";
import { buildOrExit } from "./build/targets.mjs";
import { runChecks } from "./checks.mjs";
import { runNode } from "./node.mjs";
import { BUILD } from "./paths.mjs";

function runJest(args) {
  console.log("\n== Tests");
  const file = path.join(BUILD, ".cache", "jest.json");
  rmSync(file, { force: true });
  const jest = ["node_modules/jest/bin/jest.js", "--json", "--outputFile", file, ...args];
  const succeeded = runNode(jest, { env: { ...process.env, SKIP_BUILD: "1" } });
  const results = existsSync(file) ? JSON.parse(readFileSync(file, "utf8")) : {};
  // A file that could not be run has no tests to count, and neither has a crash; each counts as one failure.
  const failed = (results.numFailedTests ?? 0) + (results.numRuntimeErrorTestSuites ?? 0);
  return {
    passed: results.numPassedTests ?? 0,
    failed: succeeded ? failed : Math.max(failed, 1),
    skipped: results.numPendingTests ?? 0,
  };
}

const args = process.argv.slice(2);
await buildOrExit();
const failedChecks = args.length > 0 ? [] : await runChecks();
const tests = runJest(args);
const failed = tests.failed + failedChecks.length;

for (const name of failedChecks) console.log(`Failed: ${name}`);
console.log(`\n${tests.passed} passed, ${failed} failed${tests.skipped > 0 ? `, ${tests.skipped} skipped` : ""}`);
process.exitCode = failed > 0 ? 1 : 0;
