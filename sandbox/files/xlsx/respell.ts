import { formatArea, parseAddress } from "../../grid/address";
import { areaAt } from "../../grid/area";
import type { Parts } from "./archive";

const LACKS_ADDRESS = /<(?:\w+:)?c(?=[\s>/])(?![^>]*\sr=)/;

/** A row or cell with no address comes next after the one before it. */
function withAddresses(xml: string): string {
  let [row, column] = [-1, -1];
  return xml.replace(/<(?:\w+:)?(row|c)(?=[\s>/])(?=([^>]*)>)/g, (start, kind, attributes) => {
    const given = /\sr=["'](\w+)/.exec(attributes)?.[1];
    if (kind === "row") [row, column] = [given ? Number(given) - 1 : row + 1, -1];
    else column = (given ? parseAddress(given)?.area.left : undefined) ?? column + 1;
    return given || kind === "row" ? start : `${start} r="${formatArea(areaAt(row, column))}"`;
  });
}

const HIDDEN_IF_TRUE = /(<(?:\w+:)?(?:row|col)\s[^>]*hidden=)"true"/g;

/** How Japanese text is pronounced, which is not part of the text. */
const PHONETIC_GUIDE = /<((?:\w+:)?rPh)\s.*?<\/\1>/gs;

/** With a Z or with no time, a date would be moved into the reader's time zone. */
const ISO_DATE = /(\st="d"[^>]*>\s*<(?:\w+:)?v>\d{4}-\d\d-\d\d)(T[\d:.]+)?Z?(?=<)/g;

function respellSheet(xml: string): string {
  const plain = xml
    .replace(HIDDEN_IF_TRUE, '$1"1"')
    .replace(PHONETIC_GUIDE, "")
    .replace(ISO_DATE, (_, day, time = "T00:00:00") => day + time);
  return LACKS_ADDRESS.test(plain) ? withAddresses(plain) : plain;
}

/** Other programs write sheets in ways that the standard allows and the converter misreads. This rewrites them. */
export const respell = (parts: Parts): Parts =>
  new Map([...parts].map(([path, xml]) => [path, xml.includes("sheetData") ? respellSheet(xml) : xml]));
