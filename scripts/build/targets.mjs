import { ensureInstalled } from "../install.mjs";
import buildKernels from "./kernels.mjs";
import { exclusively } from "./lock.mjs";
import { unlessFresh } from "./stamp.mjs";

const SETTINGS = ["package.json", "package-lock.json", "tsconfig.json", "scripts"];

/** What each target is made from. Its builder is the module of the same name, loaded only if there is work to do. */
const INPUTS = {
  lib: ["src", "functions", "node", "cli", "tsconfig.lib.json"],
  addin: ["src", "functions", "taskpane", "assets", "manifest.xml", "LICENSE", "webpack.config.mjs"],
  sandbox: ["sandbox", "cli/manifest.ts"],
};

/** Brings the named targets up to date, or all of them. The sandbox runs the add-in, so it brings that too. */
async function build(names) {
  const all = Object.keys(INPUTS);
  const unknown = names.find((name) => !all.includes(name));
  if (unknown) throw new Error(`There is no target "${unknown}". Choose from: ${all.join(", ")}.`);
  const wanted = names.includes("sandbox") ? [...names, "addin"] : names;
  ensureInstalled();
  await exclusively(async () => {
    buildKernels();
    for (const name of all.filter((name) => wanted.length === 0 || wanted.includes(name)))
      await unlessFresh(name, [...SETTINGS, ...INPUTS[name]], async () => {
        // Not stdout, which `npm pack --json` shares.
        console.error(`Building ${name}.`);
        await (await import(`./${name}.mjs`)).default();
      });
  });
}

export async function buildOrExit(names = []) {
  try {
    await build(names);
  } catch (error) {
    console.error(error.message);
    process.exit(1);
  }
}
