import buildKernels from "./build/kernels.mjs";
import { runChecks } from "./checks.mjs";
import { ensureInstalled } from "./install.mjs";

ensureInstalled();
buildKernels();
const failed = await runChecks();
for (const name of failed) console.log(`Failed: ${name}`);
process.exitCode = failed.length > 0 ? 1 : 0;
