import type { Workbook as Converted } from "@borgar/xlsx-convert";
import type { Parts } from "./archive";
import { hasOtherAddins } from "./settings";

/** What shows that a file has a thing: a part's path, an element in a part, or a tag of the converter's. */
const SIGNS: Record<string, { path?: RegExp; element?: RegExp; tag?: RegExp }> = {
  charts: { path: /\/charts?(sheets)?\// },
  pictures: { path: /\/media\// },
  "shapes and text boxes": { element: /<xdr:(sp|cxnSp)[ >]/, tag: /^shape-/ },
  "comments and notes": { path: /comments?\d*\.xml$/i },
  "pivot tables (their cells stay)": { path: /\/pivotTables\// },
  macros: { path: /vbaProject/ },
  "queries and links to other files": { path: /\/(externalLinks\/|connections\.xml)/, tag: /^asset-pq/ },
  "linked data types": { element: /_linkedentity/i },
  "embedded objects and controls": { path: /\/(embeddings|ctrlProps|activeX)\//, tag: /^cell-checkbox/ },
  "conditional formats": { element: /<(\w+:)?conditionalFormatting[ >]/ },
  "data validation": { element: /<(\w+:)?dataValidation[ >]/ },
  hyperlinks: { element: /<(\w+:)?hyperlink / },
  "filters and slicers": { element: /<(\w+:)?filterColumn /, tag: /^sheet-autofilter|slicer$/ },
  "tables' styles": { element: /<(\w+:)?tableStyleInfo [^>]*name="(?!TableStyleMedium2")/ },
  "tables' automatic formulas for new rows": { element: /<(\w+:)?calculatedColumnFormula/ },
  sparklines: { tag: /^sparkline/ },
  scenarios: { tag: /^scenario/ },
  "grouping of rows and columns": { tag: /^(row|col)-group/ },
  protection: { element: /<(\w+:)?(sheet|workbook)Protection\s[^>]*\b(sheet|lockStructure)="(1|true)"/ },
  "mixed fonts in a cell": { tag: /^cell-rtf/ },
  "print settings": { tag: /^print-/ },
};

/** The kinds of thing in a file that the sandbox neither shows nor writes back. */
export function findLeftOut(parts: Parts, { unsupported = [] }: Converted): string[] {
  const found = Object.entries(SIGNS).filter(
    ([, { path, element, tag }]) =>
      [...parts].some(([name, xml]) => path?.test(name) || element?.test(xml)) ||
      unsupported.some((name) => tag?.test(name)),
  );
  return [...found.map(([kind]) => kind), ...(hasOtherAddins(parts) ? ["other add-ins' settings"] : [])];
}
