import { execFileSync } from "node:child_process";
import { existsSync, mkdirSync, mkdtempSync, readFileSync, renameSync, rmSync, writeFileSync } from "node:fs";
import * as path from "node:path";
import { brotliDecompressSync } from "node:zlib";
import type { LaunchOptions } from "playwright-core";
import { ROOT } from "./site";

const ARCHIVES = path.join(ROOT, "node_modules/@sparticuz/chromium/bin");
const FOLDER = path.join(ROOT, "node_modules/.cache/chromium");

const inflate = (name: string) => brotliDecompressSync(readFileSync(path.join(ARCHIVES, `${name}.br`)));

/** Unpacks beside the folder and then renames, so that two test files can ask at once. */
function unpack() {
  mkdirSync(path.dirname(FOLDER), { recursive: true });
  const draft = mkdtempSync(`${FOLDER}-`);
  try {
    writeFileSync(path.join(draft, "chromium"), inflate("chromium"), { mode: 0o755 });
    for (const name of ["al2023", "swiftshader", "fonts"])
      execFileSync("tar", ["-x", "-C", draft], { input: inflate(`${name}.tar`) });
    const folders = [path.join(FOLDER, "fonts"), "/usr/share/fonts"].map((folder) => `<dir>${folder}</dir>`).join("");
    const family = (name: string) =>
      `<alias><family>${name}</family><prefer><family>Open Sans</family></prefer></alias>`;
    const settings = `${folders}<cachedir>${FOLDER}/cache</cachedir>${["sans-serif", "system-ui", "Arial"].map(family).join("")}`;
    writeFileSync(path.join(draft, "fonts.conf"), `<fontconfig>${settings}</fontconfig>`);
    renameSync(draft, FOLDER);
  } catch (error) {
    rmSync(draft, { recursive: true, force: true });
    if (!existsSync(FOLDER)) throw error;
  }
}

/** The Chromium that comes from npm, with the libraries and the font that a bare Linux lacks. */
export function packagedChromium(): LaunchOptions {
  if (!existsSync(FOLDER)) unpack();
  const LD_LIBRARY_PATH = [process.env.LD_LIBRARY_PATH, path.join(FOLDER, "lib")].filter(Boolean).join(":");
  return {
    executablePath: path.join(FOLDER, "chromium"),
    env: { ...process.env, LD_LIBRARY_PATH, FONTCONFIG_PATH: FOLDER },
  };
}
