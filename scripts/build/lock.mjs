import { mkdirSync, readFileSync, rmSync, statSync, writeFileSync } from "node:fs";
import path from "node:path";
import { setTimeout as sleep } from "node:timers/promises";
import { BUILD } from "../paths.mjs";

const LOCK = path.join(BUILD, ".cache", "build.lock");
/** After a restart the holder's process id may be another program's, so age frees the lock too. */
const STALE_MS = 15 * 60_000;

function isAbandoned() {
  try {
    process.kill(Number(readFileSync(LOCK, "utf8")), 0);
    return Date.now() - statSync(LOCK).mtimeMs > STALE_MS;
  } catch (error) {
    return error.code !== "ENOENT";
  }
}

function take() {
  try {
    writeFileSync(LOCK, `${process.pid}`, { flag: "wx" });
    return true;
  } catch (error) {
    if (error.code !== "EEXIST") throw error;
    if (isAbandoned()) rmSync(LOCK, { force: true });
    return false;
  }
}

/** Lets one build at a time write to the build folder; test files that run side by side each ask for one. */
export async function exclusively(work) {
  mkdirSync(path.dirname(LOCK), { recursive: true });
  while (!take()) await sleep(200);
  try {
    await work();
  } finally {
    rmSync(LOCK, { force: true });
  }
}
