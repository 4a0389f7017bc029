import type { Workbook } from "../workbook";
import { editPart, type Parts } from "./archive";
import { writeSettings } from "./settings";

/** The errors that every spreadsheet reads from a file. */
export const STORED_ERRORS = ["#NULL!", "#DIV/0!", "#VALUE!", "#REF!", "#NAME?", "#NUM!", "#N/A"];

const FORMULA_WITH_HASH_TEXT = / t="str"([^>]*><f[^>]*>[^<]*<\/f><v>(#[^<]*)<\/v>)/g;

/** Adds what the library cannot write: hidden names, errors as results, tables without headers, and settings. */
export function finish(parts: Parts, { sheets, names, settings }: Workbook): void {
  let index = 0;
  editPart(parts, "xl/workbook.xml", (xml) =>
    xml.replace(/<definedName /g, (tag) => (names[index++].hidden ? `${tag}hidden="1" ` : tag)),
  );
  sheets.forEach((_, i) =>
    editPart(parts, `xl/worksheets/sheet${i + 1}.xml`, (xml) =>
      xml.replace(FORMULA_WITH_HASH_TEXT, (all, rest, text) => (STORED_ERRORS.includes(text) ? ` t="e"${rest}` : all)),
    ),
  );
  sheets
    .flatMap((sheet) => sheet.tables)
    .forEach(({ hasHeader }, i) => {
      if (!hasHeader)
        editPart(parts, `xl/tables/table${i + 1}.xml`, (xml) => xml.replace("<table ", '$&headerRowCount="0" '));
    });
  writeSettings(parts, settings);
}
