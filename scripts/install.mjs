// Runs before anything is installed, so it imports only Node's own modules.
import { spawnSync } from "node:child_process";
import { existsSync, readFileSync } from "node:fs";
import path from "node:path";
import { ROOT } from "./paths.mjs";

function packagesIn(file) {
  const location = path.join(ROOT, file);
  return existsSync(location) ? JSON.parse(readFileSync(location, "utf8")).packages : null;
}

/** Installs the locked packages unless they are there. npm writes its record last, so a broken install is redone. */
export function ensureInstalled() {
  const installed = packagesIn("node_modules/.package-lock.json");
  const locked = Object.entries(packagesIn("package-lock.json")).filter(([name, { optional }]) => name && !optional);
  if (installed && locked.every(([name, { version }]) => installed[name]?.version === version)) return;
  console.error("Installing packages. The first time takes a few minutes.");
  const verb = installed ? "install --no-save" : "ci";
  // The last two flags undo what `npm pack --dry-run` and `npm install -g` hand down.
  const command = `npm ${verb} --include=dev --ignore-scripts --no-audit --no-fund --no-dry-run --no-global`;
  const { status } = spawnSync(command, { cwd: ROOT, shell: true, stdio: ["ignore", 2, 2] });
  if (status !== 0) throw new Error("The packages could not be installed; npm's message is above.");
}
