import { configure, Uint8ArrayReader, Uint8ArrayWriter, ZipReader, ZipWriter } from "@zip.js/zip.js";
import { damaged, encrypted } from "../limits";

// This already runs in a worker.
configure({ useWebWorkers: false });

/** The XML parts of an .xlsx file, by path. Other parts, such as pictures, are listed with no text. */
export type Parts = Map<string, string>;

/** Gives `checkSize` the declared size before it inflates anything, then holds each part to its size and checksum. */
export async function unzip(bytes: Uint8Array, checkSize?: (bytes: number) => void): Promise<Parts> {
  const entries = await new ZipReader(new Uint8ArrayReader(bytes)).getEntries().catch(() => {
    throw damaged("its list of contents is missing, as when a download is cut short");
  });
  if (entries.some((entry) => entry.encrypted)) throw encrypted();
  checkSize?.(entries.reduce((sum, entry) => sum + entry.uncompressedSize, 0));
  const parts: Parts = new Map();
  for (const entry of entries) {
    if (entry.directory) continue;
    const data = await entry.getData(new Uint8ArrayWriter(), { checkSignature: true }).catch(() => {
      throw damaged(`its part ${entry.filename} does not unzip`);
    });
    // Some Windows programs zip with backslashes.
    const path = entry.filename.replaceAll("\\", "/");
    parts.set(path, /\.(xml|rels|vml)$/i.test(path) ? new TextDecoder().decode(data) : "");
  }
  return parts;
}

export async function zip(parts: Parts, isCompressed = true): Promise<Uint8Array<ArrayBuffer>> {
  const plainest = { zip64: false, dataDescriptor: false, extendedTimestamp: false };
  const writer = new ZipWriter(new Uint8ArrayWriter(), { ...plainest, ...(!isCompressed && { level: 0 }) });
  for (const [path, text] of parts) await writer.add(path, new Uint8ArrayReader(new TextEncoder().encode(text)));
  return writer.close();
}

export function editPart(parts: Parts, path: string, edit: (text: string) => string): void {
  parts.set(path, edit(parts.get(path) as string));
}
