import { execFileSync } from "node:child_process";
import * as path from "node:path";
import { serveSandbox } from "../../../cli/sandbox";

/** Tests and benchmarks are run from the top of the repository. */
export const ROOT = process.cwd();

export const BUILD = path.resolve(ROOT, process.env.BUILD_DIR || "dist");

/** Brings the build up to date, unless SKIP_BUILD says that it is, and serves it on a free loopback port. */
export function startSite() {
  if (!process.env.SKIP_BUILD)
    execFileSync(process.execPath, ["scripts/build.mjs", "sandbox"], { cwd: ROOT, stdio: "pipe" });
  return serveSandbox(BUILD);
}
