// Microsoft's packages are large, and office.js may not be passed on. So they are not dependencies: the command
// fetches each from npm when it first needs it, and someone who uses only the library never does.
import { spawnSync } from "node:child_process";
import { existsSync, mkdirSync, mkdtempSync, renameSync, rmSync, writeFileSync } from "node:fs";
import { createRequire } from "node:module";
import { homedir } from "node:os";
import * as path from "node:path";
import { PACKAGE, ROOT } from "./package";

type Tool = "@microsoft/office-js" | "office-addin-debugging" | "office-addin-dev-certs";

/** What the parts of office-addin-debugging load without depending on it. */
const UNDECLARED = { "office-addin-usage-data": "^3", semver: "^7", tslib: "^2" };

/** Where the command keeps what it fetches. */
export const home = (): string => process.env.TABLE_BALANCER_HOME || path.join(homedir(), ".table-balancer");

function install(tool: Tool, version: string, folder: string): void {
  console.error(`Fetching ${tool} ${version} from npm into ${folder}. This happens once.`);
  mkdirSync(path.dirname(folder), { recursive: true });
  const dependencies = { [tool]: version, ...(tool === "office-addin-debugging" && UNDECLARED) };
  // It gets its name only when complete, so that an interrupted install is never used.
  const partial = mkdtempSync(`${folder}-partial-`);
  try {
    writeFileSync(path.join(partial, "package.json"), JSON.stringify({ dependencies }));
    const command = "npm install --prefix . --no-global --ignore-scripts --legacy-peer-deps --no-audit --no-fund";
    const { status } = spawnSync(command, { cwd: partial, shell: true, stdio: ["ignore", 2, 2] });
    if (status !== 0) throw new Error(`${tool} could not be fetched. Check the connection to npm and try again.`);
    if (!existsSync(folder)) renameSync(partial, folder);
  } finally {
    rmSync(partial, { recursive: true, force: true });
  }
}

/** The folder of one of Microsoft's packages: the checkout's own copy, or else a fetched one. */
export function toolFolder(tool: Tool): string {
  const own = path.join(ROOT, "node_modules", tool);
  if (existsSync(own)) return own;
  const version = PACKAGE.devDependencies[tool];
  const folder = path.resolve(home(), `${path.basename(tool)}-${version}`);
  if (!existsSync(folder)) install(tool, version, folder);
  return path.join(folder, "node_modules", tool);
}

export function loadTool<Module>(tool: Tool): Module {
  try {
    return createRequire(__filename)(toolFolder(tool));
  } catch (error) {
    if ((error as NodeJS.ErrnoException).code !== "ERR_REQUIRE_ESM") throw error;
    throw new Error(`Microsoft's ${tool} needs Node 20.19, 22.12 or later, and this is ${process.version}.`);
  }
}
