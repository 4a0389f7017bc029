import { parseAddress } from "../../grid/address";
import { type Area, sizeOf } from "../../grid/area";
import { checkCellCount, damaged, otherFormat } from "../limits";
import type { Parts } from "./archive";

/* These checks scan the XML, which takes a small part of the time that parsing it does. */

export function areaOf(address: string): Area {
  const area = parseAddress(address)?.area;
  if (!area) throw damaged(`it has cells at ${address.slice(0, 30)}, which is no address`);
  return area;
}

function checkFormat(parts: Parts): void {
  if (parts.has("xl/workbook.bin")) throw otherFormat("a binary workbook (.xlsb)");
  if (parts.has("mimetype")) throw otherFormat("an OpenDocument file");
  if (![...parts.values()].some((xml) => /<(\w+:)?workbook[\s>]/.test(xml)))
    throw otherFormat("a zip file with no workbook in it");
}

function checkSize(sheets: string[]): void {
  let [cells, arrayCells] = [0, 0];
  for (const xml of sheets) {
    const cellTag = /<(?:\w+:)?c[\s>/]/g;
    while (cellTag.test(xml)) checkCellCount(++cells);
    for (const [tag] of xml.matchAll(/<(?:\w+:)?f\s[^>]*t="array"[^>]*>/g))
      checkCellCount((arrayCells += sizeOf(areaOf(/ref="([^"]*)"/.exec(tag)?.[1] ?? "A1"))));
  }
}

/** A cell's text is an index into one list for the workbook. The converter makes a blank of an index past its end. */
function checkTexts(sheets: string[], parts: Parts): void {
  const isLinked = [...parts].some(([path, xml]) => path.endsWith(".rels") && /\/sharedStrings["']/.test(xml));
  const list = [...parts.values()].find((xml) => /<(\w+:)?sst[\s>]/.test(xml.slice(0, 1000)));
  const count = (isLinked && list?.match(/<(?:\w+:)?si[\s>/]/g)?.length) || 0;
  for (const xml of sheets)
    for (const [, index] of xml.matchAll(/\st="s"[^>]*>\s*<(?:\w+:)?v>(\d+)/g))
      if (Number(index) >= count) throw damaged("the text of some cells is missing");
}

/** Throws a `Refusal` if the parts are not a workbook, or are one that is too large or incomplete. */
export function checkContents(parts: Parts): void {
  checkFormat(parts);
  const sheets = [...parts.values()].filter((xml) => /<(\w+:)?sheetData[\s>]/.test(xml));
  checkSize(sheets);
  checkTexts(sheets, parts);
}
