import { spawnSync } from "node:child_process";
import { ROOT } from "./paths.mjs";

/** Runs a script of the project or of a package, with no shell between, and tells whether it succeeded. */
export function runNode(args, options = {}) {
  return spawnSync(process.execPath, args, { cwd: ROOT, stdio: "inherit", ...options }).status === 0;
}
