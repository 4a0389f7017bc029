import { localAddress, parseAddress } from "../../taskpane/model/address";
import { fieldText, nameOf, parseSpill, parseTableReference, resolve } from "../../taskpane/model/references";
import { addsColumns, withFreeHeaders, withoutGrowth } from "../../taskpane/model/tables";

const at = (address) => parseAddress(`S!${address}`);
const tableAt = (address) => ({
  id: "1",
  name: "Größe",
  area: at(address),
  hasHeaders: true,
  hasTotals: true,
  columns: ["Age", "Item #", "Cost [net], each"],
});
const table = tableAt("B2:D9");

test.each([
  ["größe", "B2:D8", "Größe[[#Headers],[#Data]]"],
  ["=Größe[#all]", "B2:D9", "Größe[#All]"],
  ["Größe[#Data]", "B3:D8", "Größe[#Data]"],
  ["Größe[#Totals]", "B9:D9", "Größe[#Totals]"],
  ["Größe[age]", "B3:B8", "Größe[Age]"],
  ["Größe[Item '#]", "C3:C8", "Größe[[Item '#]]"],
  ["Größe[[#All]; [Age]]", "B2:B9", "Größe[[#All],[Age]]"],
  ["Größe[[Age]:[Item '#]]", "B3:C8", "Größe[[Age]:[Item '#]]"],
  ["Größe[[#Data],[#Totals],[Cost '[net'], each]]", "D3:D9", "Größe[[#Data],[#Totals],[Cost '[net'], each]]"],
])("%s is %s", (text, address, reference) => {
  expect(resolve(parseTableReference(text), table, "")).toEqual({ area: at(address), reference });
});

test.each(["T[", "T[]", "T[#This Row]", "T[[#Headers],[#Totals]]", "T[[a],[b]]", "T[a]+1", "S!A1", "#REF!"])(
  "%s is no reference to a table",
  (text) => expect(parseTableReference(text)).toBeNull(),
);

test("a spill is named by one cell", () => {
  expect(parseSpill("'A b'!$H$1#")).toEqual({ sheet: "A b", row: 0, column: 7, rows: 1, columns: 1 });
  expect([parseSpill("H1:H2#"), parseSpill("H1"), parseSpill("#")]).toEqual([null, null, null]);
});

test.each([
  ["B2:D8", "Größe"],
  ["B2:D9", "Größe[#All]"],
  ["B3:D8", "Größe[#Data]"],
  ["B3:B8", "Größe[Age]"],
  ["B2:C8", "Größe[[#Headers],[#Data],[Age]:[Item '#]]"],
  ["B3:B7", "S!B3:B7"],
  ["B2:E8", "S!B2:E8"],
])("the cells %s are called %s", (address, text) => expect(nameOf(at(address), [table])).toBe(text));

test("a saved reference opens as the same cells, though Excel shortens one to the data to the table's name", () => {
  const saved = ["=T", "=T[[#Headers],[#Data]]", "=S!$H$1#", "=S!$A$1:$B$2", "=#REF!"];
  expect(saved.map(fieldText)).toEqual(["T[#Data]", "T", "S!H1#", null, null]);
});

test("a new column joins a table under a name of its own", () => {
  expect(["E2:E8", "B2:E9", "E3:E8", "F2:F8"].map((area) => addsColumns(table, at(area)))).toEqual([
    true,
    true,
    false,
    false,
  ]);
  const cells = { contents: [["Cost", "AGE", 2020]], formats: [] };
  expect(withFreeHeaders(cells, at("D2:F2"), table).contents).toEqual([["Cost", "AGE 2", "2020"]]);
});

test.each([
  ["B2:E9", "B2:D9"],
  ["B2:E20", "B2:D20"],
  ["B2:D9", "B2:D9"],
  ["B2:F9", null],
  ["B3:E10", null],
])("a table that gained the column E and is now %s goes back to %s", (now, expected) => {
  const area = withoutGrowth(tableAt(now), { before: table, after: tableAt("B2:E9") });
  expect(area && localAddress(area)).toBe(expected);
});
