import { rmSync } from "node:fs";
import path from "node:path";
import { runNode } from "../node.mjs";
import { BUILD } from "../paths.mjs";

/** The library and the command, with their types. Checking the types is left to `npm run lint`. */
export default function buildLibrary() {
  const folder = path.join(BUILD, "lib");
  rmSync(folder, { recursive: true, force: true });
  // ES2017 has Object.assign in place of `{ ...a, b }`, which Node 20 is slow at: it saves a fifth of a small table's time.
  const flags = ["--target", "ES2017", "--noCheck", "--outDir", folder];
  const tsc = ["node_modules/typescript/bin/tsc", "-p", "tsconfig.lib.json", ...flags];
  if (!runNode(tsc, { stdio: ["ignore", 2, 2] })) throw new Error("The library did not build.");
}
