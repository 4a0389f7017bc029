import { cpSync, existsSync, readFileSync, readdirSync, statSync, writeFileSync } from "node:fs";
import * as path from "node:path";
import { idOf, manifestFor, succeeding } from "./manifest";

export interface Deployment {
  readonly address: string;
  readonly out: string;
  readonly namespace?: string;
}

/** The address of the site's folder, ending with a slash. */
function folderAddress(text: string): string {
  const url = URL.canParse(text) ? new URL(text) : null;
  if (url?.protocol !== "https:")
    throw new Error(`Excel loads add-ins only from an address that starts with https://, and "${text}" is not one.`);
  if (url.username || url.password || url.search || url.hash || /\.(html?|xml)$/i.test(url.pathname))
    throw new Error("The address must be that of a folder, with no file name, user name, query or fragment.");
  return url.origin + url.pathname.replace(/\/*$/, "/");
}

function checkNamespace(namespace: string): void {
  if (!/^(?=.{1,32}$)[A-Za-z]\w*(\.\w+)*$/.test(namespace))
    throw new Error(
      `The namespace "${namespace}" must start with a letter and have at most 32 letters, digits, underscores or inner dots.`,
    );
}

/** The manifest of an earlier deployment to this folder, or null. Nobody else's files are ever replaced. */
function earlierManifest(addin: string, out: string, id: string | undefined): string | null {
  if (!existsSync(out)) return null;
  if (!statSync(out).isDirectory()) throw new Error(`${out} is a file. Name a folder with --out.`);
  const file = path.join(out, "manifest.xml");
  const manifest = existsSync(file) ? readFileSync(file, "utf8") : "";
  // A checkout and a build hold this manifest too.
  const isSource = existsSync(path.join(out, "webpack.config.mjs")) || path.resolve(addin) === path.resolve(out);
  if (idOf(manifest) === id && !isSource) return manifest;
  const clash = readdirSync(addin).find((name) => existsSync(path.join(out, name)));
  if (clash)
    throw new Error(`${out} already has a ${clash} that is not from a deployment. Name another folder with --out.`);
  return null;
}

/**
 * Writes the built add-in as a site for an address, and returns that address as the manifest has it. The files of an
 * earlier deployment stay, because a workbook that is still open may yet ask for them.
 */
export function deploy(addin: string, { address, out, namespace }: Deployment): string {
  const folder = folderAddress(address);
  if (namespace !== undefined) checkNamespace(namespace);
  const prefix = namespace?.toUpperCase() ?? "";
  const read = (name: string): string => readFileSync(path.join(addin, name), "utf8");
  const manifest = manifestFor(read("manifest.xml"), folder, prefix);
  const earlier = earlierManifest(addin, out, idOf(manifest));
  const changed = {
    "taskpane.html": read("taskpane.html").replace(/(?<=name="formula-namespace" content=")/, prefix),
    "manifest.xml": earlier ? succeeding(manifest, earlier) : manifest,
  };
  // The page goes after the files that it names, in case the folder is being served.
  cpSync(addin, out, { recursive: true, filter: (file) => !(path.basename(file) in changed) });
  for (const [name, text] of Object.entries(changed)) writeFileSync(path.join(out, name), text);
  return folder;
}
