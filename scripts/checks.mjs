import { runNode } from "./node.mjs";

const CHECKS = {
  Formatting: ["node_modules/prettier/bin/prettier.cjs", "--check", "."],
  ESLint: ["node_modules/eslint/bin/eslint.js", "--max-warnings=0", "."],
  Types: ["node_modules/typescript/bin/tsc"],
  "Types of the library, without Office or the DOM": [
    "node_modules/typescript/bin/tsc",
    "-p",
    "tsconfig.lib.json",
    "--noEmit",
  ],
  "Direction of imports": [
    "node_modules/dependency-cruiser/bin/dependency-cruise.mjs",
    "src",
    "functions",
    "taskpane",
    "sandbox",
    "cli",
  ],
  "Unused files, exports and packages": ["node_modules/knip/bin/knip.js", "--no-progress"],
};

/** Runs every static check, and returns the names of those that failed. */
export function runChecks() {
  return Object.keys(CHECKS).filter((name) => {
    console.log(`\n== ${name}`);
    return !runNode(CHECKS[name]);
  });
}
