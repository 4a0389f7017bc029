const MEGABYTE = 1024 * 1024;

export const LIMITS = { fileBytes: 25 * MEGABYTE, unzippedBytes: 100 * MEGABYTE, cells: 1_000_000, seconds: 90 };

/** Why a file cannot be opened or written. Its message is for the user. */
export class Refusal extends Error {}

const SMALLER = "Copy the sheets or rows that you need into a smaller file.";

const megabytes = (bytes: number): string => `${Math.ceil((bytes / MEGABYTE) * 10) / 10} MB`;

export function checkFileSize(bytes: number): void {
  if (bytes === 0) throw new Refusal("It is empty.");
  if (bytes > LIMITS.fileBytes)
    throw new Refusal(`Its size is ${megabytes(bytes)}, and the limit is ${megabytes(LIMITS.fileBytes)}. ${SMALLER}`);
}

export function checkUnzippedSize(bytes: number): void {
  if (bytes > LIMITS.unzippedBytes)
    throw new Refusal(
      `Unzipped, its size is ${megabytes(bytes)}, and the limit is ${megabytes(LIMITS.unzippedBytes)}. ${SMALLER}`,
    );
}

export function checkCellCount(count: number): void {
  if (count > LIMITS.cells)
    throw new Refusal(`It has more than ${LIMITS.cells.toLocaleString("en")} cells, which is the limit. ${SMALLER}`);
}

export const damaged = (how: string): Refusal =>
  new Refusal(`It is damaged: ${how}. Get a fresh copy, or open it in a spreadsheet and save it again.`);

export const encrypted = (): Refusal =>
  new Refusal("It is encrypted. Open it in Excel, remove its password or sensitivity label, and save a copy.");

export const otherFormat = (what: string): Refusal =>
  new Refusal(`It is ${what}. The sandbox opens .xlsx, .csv and .tsv, so save it as one of those.`);
