import { execFileSync } from "node:child_process";
import * as path from "node:path";

/** The build folder, brought up to date unless `npm test` has just done so. */
export function built(...targets) {
  if (!process.env.SKIP_BUILD) execFileSync(process.execPath, ["scripts/build.mjs", ...targets], { stdio: "pipe" });
  return path.resolve(process.env.BUILD_DIR || "dist");
}
