/** The id in manifest.xml, by which Excel knows the add-in. */
export const ADDIN_ID = "d9eed18b-aae9-4142-8bfd-99df516d9852";

/** The address in manifest.xml. */
export const DEVELOPMENT_PORT = 3000;

/** The manifest for a site at another address, which ends with a slash, and with a namespace if one is given. */
export function manifestFor(template: string, address: string, namespace?: string): string {
  const moved = template.replaceAll(`https://localhost:${DEVELOPMENT_PORT}/`, () => address.replaceAll("&", "&amp;"));
  // An empty namespace stops desktop Excel from loading the add-in, so bare names leave the element out.
  if (!namespace) return moved;
  return moved
    .replace(/(\s*)<\/Metadata>/, '$&$1<Namespace resid="Namespace"/>')
    .replace(/<bt:ShortStrings>(\s*)/, `$&<bt:String id="Namespace" DefaultValue="${namespace}"/>$1`);
}

const VERSION = /<Version>([\d.]+)<\/Version>/;

/** Excel takes a changed manifest only if its version is higher than that of the one it has. */
export function succeeding(manifest: string, previous: string): string {
  const [ours, theirs] = [manifest, previous].map((text) => (VERSION.exec(text)?.[1] ?? "0").split(".").map(Number));
  const lead = ours.map((part, index) => part - (theirs[index] ?? 0)).find((difference) => difference !== 0) ?? 0;
  if (lead > 0) return manifest;
  if (manifest.replace(VERSION, "") !== previous.replace(VERSION, "")) theirs[theirs.length - 1]++;
  return manifest.replace(VERSION, `<Version>${theirs.join(".")}</Version>`);
}

export const idOf = (manifest: string): string | undefined => /<Id>(.+?)<\/Id>/.exec(manifest)?.[1];
