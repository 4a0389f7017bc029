const START = /^\$?([A-Z]{1,3})?\$?(\d+)?(?::|$)/i;

/** The address, such as "C4", of a cell of the range at `address`. Null if that is no plain address. */
export function cellAddress(address: string | null, row: number, column: number): string | null {
  const cells = address?.slice(address.lastIndexOf("!") + 1) ?? "";
  const [, letters, digits] = START.exec(cells) ?? [];
  if (!(letters && digits) && !((letters || digits) && cells.includes(":"))) return null;
  return columnLetters(columnNumber(letters ?? "A") + column) + (Number(digits ?? 1) + row);
}

export function columnNumber(letters: string): number {
  return [...letters.toUpperCase()].reduce((number, letter) => number * 26 + letter.charCodeAt(0) - 64, 0);
}

export function columnLetters(number: number): string {
  if (number === 0) return "";
  return columnLetters(Math.floor((number - 1) / 26)) + String.fromCharCode(65 + ((number - 1) % 26));
}
