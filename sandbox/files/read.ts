import { readCsv } from "./csv/read";
import { checkFileSize, damaged, encrypted, otherFormat } from "./limits";
import type { Opened, TextChoices } from "./workbook";
import { readXlsx } from "./xlsx/read";

export interface Reading {
  readonly name: string;
  readonly bytes: Uint8Array<ArrayBuffer>;
  /** The functions that the grid can calculate, in capitals. */
  readonly functions: string[];
  readonly choices?: TextChoices;
}

const ZIP = [0x50, 0x4b, 0x03, 0x04];

/** The container of .xls files, and of encrypted .xlsx files. */
const COMPOUND_FILE = [0xd0, 0xcf, 0x11, 0xe0];

/** Reads a file by what it holds, whatever its name says. Throws a `Refusal` if it cannot. */
export async function readFile({ name, bytes, functions, choices }: Reading): Promise<Opened> {
  checkFileSize(bytes.length);
  const startsWith = (signature: number[]): boolean => signature.every((byte, i) => bytes[i] === byte);
  if (startsWith(ZIP)) return readXlsx(bytes, functions);
  if (startsWith(COMPOUND_FILE)) {
    const isEncrypted = /Encrypt(edPackage|ionInfo)/.test(new TextDecoder("utf-16le").decode(bytes));
    if (isEncrypted) throw encrypted();
    throw otherFormat(/\.xls[xm]$/i.test(name) ? "encrypted, or in Office's old format" : "in Office's old format");
  }
  if (/\.xls[xm]$/i.test(name)) throw damaged("it is named as a workbook but does not begin like one");
  if (!/(\.(csv|tsv|tab|txt|dat)|^[^.]*)$/i.test(name)) throw otherFormat("another kind of file");
  return readCsv(name, bytes, choices);
}
