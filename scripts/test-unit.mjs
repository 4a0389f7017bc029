// Usage: npm run test:unit [-- jest's arguments]   The unit tests alone: nothing is built, and every core is used.
import { ensureInstalled } from "./install.mjs";
import { runNode } from "./node.mjs";

ensureInstalled();
const jest = ["node_modules/jest/bin/jest.js", "--selectProjects=unit", "--maxWorkers=100%"];
process.exitCode = runNode([...jest, ...process.argv.slice(2)]) ? 0 : 1;
