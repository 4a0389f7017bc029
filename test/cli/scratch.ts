import { cpSync, mkdirSync, mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import * as path from "node:path";

/** A folder for one test file, removed afterwards. Returns a function that gives paths inside it. */
export function scratch() {
  const folder = mkdtempSync(path.join(tmpdir(), "table-balancer-"));
  afterAll(() => rmSync(folder, { recursive: true, force: true, maxRetries: 3 }));
  return (...names) => path.join(folder, ...names);
}

export function write(file, text) {
  mkdirSync(path.dirname(file), { recursive: true });
  writeFileSync(file, text);
}

/** A small stand-in for dist/addin, with the real page and manifest. */
export function fakeAddin(folder, chunk = "page.1.js") {
  write(path.join(folder, chunk), "// a chunk");
  cpSync("manifest.xml", path.join(folder, "manifest.xml"));
  cpSync("functions/taskpane.html", path.join(folder, "taskpane.html"));
  return folder;
}
