import { cpSync, writeFileSync } from "node:fs";
import path from "node:path";
import { promisify } from "node:util";
import esbuild from "esbuild";
import webpack from "webpack";
import config from "../../webpack.config.mjs";
import { ROOT } from "../paths.mjs";
import { writeNotices } from "./notices.mjs";

const folder = config.output.path;

async function bundle() {
  const compiler = webpack(config);
  const stats = await promisify(compiler.run.bind(compiler))();
  await promisify(compiler.close.bind(compiler))();
  if (stats.hasErrors()) throw new Error(stats.toString("errors-only"));
  if (stats.hasWarnings()) console.error(stats.toString("errors-warnings"));
  const { modules, chunkGraph } = stats.compilation;
  return [...modules]
    .filter((module) => chunkGraph.getNumberOfModuleChunks(module) > 0)
    .flatMap((module) => module.modules ?? [module])
    .flatMap((module) => module.resource ?? []);
}

async function metadata() {
  const entryPoints = [path.join(ROOT, "functions/metadata.ts")];
  const [{ text }] = (await esbuild.build({ entryPoints, bundle: true, format: "esm", write: false })).outputFiles;
  return (await import(`data:text/javascript,${encodeURIComponent(text)}`)).METADATA;
}

/** All that Excel loads. */
export default async function buildAddin() {
  writeNotices(folder, await bundle());
  writeFileSync(path.join(folder, "functions.json"), JSON.stringify(await metadata()));
  for (const name of ["assets", "manifest.xml"])
    cpSync(path.join(ROOT, name), path.join(folder, name), { recursive: true });
}
