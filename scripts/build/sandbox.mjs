import { cpSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import path from "node:path";
import esbuild from "esbuild";
import { BUILD, ROOT } from "../paths.mjs";
import { writeNotices } from "./notices.mjs";

const TAGS = '<link rel="stylesheet" href="sandbox.css" /><script defer src="sandbox.js"></script>';

/** The sandbox's page. esbuild bundles its spreadsheet in seconds, where webpack takes a minute. */
export default async function buildSandbox() {
  const folder = path.join(BUILD, "sandbox");
  rmSync(folder, { recursive: true, force: true });
  const { metafile } = await esbuild.build({
    absWorkingDir: ROOT,
    entryPoints: { sandbox: "./sandbox/index.ts", files: "./sandbox/files/worker.ts" },
    outdir: folder,
    bundle: true,
    minify: true,
    metafile: true,
    legalComments: "none",
    logLevel: "error",
  });
  const bundled = Object.values(metafile.outputs).flatMap(({ inputs }) => Object.keys(inputs));
  writeNotices(folder, bundled);
  cpSync(path.join(ROOT, "sandbox/connect.js"), path.join(folder, "connect.js"));
  const page = readFileSync(path.join(ROOT, "sandbox/index.html"), "utf8");
  writeFileSync(path.join(folder, "index.html"), page.replace("</head>", `${TAGS}</head>`));
}
