import { existsSync, readFileSync } from "node:fs";
import * as path from "node:path";

function packageAbove(folder: string): string {
  if (existsSync(path.join(folder, "package.json"))) return folder;
  // A build that was moved out of the checkout is run from the checkout.
  return folder === path.dirname(folder) ? process.cwd() : packageAbove(path.dirname(folder));
}

/** The folder of this package: the checkout, or where npm installed it. */
export const ROOT = packageAbove(__dirname);

export const PACKAGE: { version: string; devDependencies: Record<string, string> } = JSON.parse(
  readFileSync(path.join(ROOT, "package.json"), "utf8"),
);
