import { findRichValues } from "../../taskpane/excel/rich";

// The office.js of the sandbox stops at ExcelApi 1.15, so a stand-in range has the later `valuesAsJson`.
test("where Excel has valuesAsJson, it tells a true #VALUE! from a picture, and gives an entity's label", async () => {
  Object.assign(globalThis, { Office: { context: { requirements: { isSetSupported: () => true } } } });
  const basic = { basicType: "Error", basicValue: "#VALUE!" };
  const cells = [
    { type: "Error", ...basic },
    { type: "WebImage", ...basic },
    { type: "Entity", text: "Bicycle", ...basic },
    { type: "LinkedEntity", text: "France", ...basic },
    { type: "String", basicType: "String", basicValue: "#VALUE!" },
  ];
  const range = {
    values: [cells.map(({ basicValue }) => basicValue)],
    valueTypes: [cells.map(({ basicType }) => basicType)],
    load: (name) => Object.assign(range, { [name]: [cells] }),
    context: { sync: async () => undefined },
  };
  const at = await findRichValues(range);
  expect(cells.map((_, k) => at(0, k))).toEqual([
    null,
    { label: null },
    { label: "Bicycle" },
    { label: "France" },
    null,
  ]);
});
