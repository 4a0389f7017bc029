import { createHash } from "node:crypto";
import { existsSync, mkdirSync, readFileSync, readdirSync, rmSync, statSync, writeFileSync } from "node:fs";
import path from "node:path";
import { BUILD, ROOT } from "../paths.mjs";

function filesUnder(location) {
  const status = statSync(location, { throwIfNoEntry: false });
  if (!status?.isDirectory()) return status ? [location] : [];
  return readdirSync(location).flatMap((name) => filesUnder(path.join(location, name)));
}

function fingerprint(locations) {
  const hash = createHash("sha256");
  for (const file of locations.flatMap(filesUnder)) hash.update(file).update(readFileSync(file));
  return hash.digest("hex");
}

/** Makes a target unless its inputs and its output are as they were after it was last made. */
export async function unlessFresh(name, inputs, make) {
  const stamp = path.join(BUILD, ".cache", `${name}.stamp`);
  const sources = fingerprint(inputs.map((input) => path.join(ROOT, input)));
  const state = () => sources + fingerprint([path.join(BUILD, name)]);
  if (existsSync(stamp) && readFileSync(stamp, "utf8") === state()) return;
  rmSync(stamp, { force: true });
  await make();
  mkdirSync(path.dirname(stamp), { recursive: true });
  writeFileSync(stamp, state());
}
