import { toGrid } from "../../src/cells/convert";
import { reportCall, runFormula } from "../../src/formulas";
import { parseAddress } from "../../taskpane/model/address";
import { fieldsOf } from "../../taskpane/model/fields";
import { BLANK_FORM, type Form, KINDS } from "../../taskpane/model/form";
import { checkTotalsHoldNumbers, remarkOn, remarksOnWarnings } from "../../taskpane/model/mends";
import { voiceOf } from "../../taskpane/model/voice";
import { cells, column, row } from "../cells/sheets";

const TABLE = cells("Zone|Bus|Car // North|5|1 // South|3|7");
const PEOPLE = cells("ID|Sex // 1|F // 2|M // 3|F // 4|F");
const request = { name: "", inputs: [{ label: "Table", source: parseAddress("S!A1:C3") }], options: [] };
const formOf = (kind: Form["kind"]): Form => ({ ...BLANK_FORM, kind, table: "A1:C3", totals: ["E1:F3", "H1:I3"] });

function callOf(form: Form, ranges) {
  const options = fieldsOf(form, ".").options.flatMap(({ name, entry }) => [name, entry]);
  return { name: KINDS[form.kind].formula, args: [...ranges, ...options].map(toGrid) };
}

async function remarkFor(form: Form, ranges) {
  const { detail } = await runFormula(callOf(form, ranges)).catch((error) => error);
  return remarkOn(detail.diagnostic, request, voiceOf({ form, decimalMark: "." }));
}

const EQUAL = cells("Sex|% // F|50 // M|50");

test.each([
  { fault: "a negative cell", ranges: [cells("Zone|Bus|Car // North|5|-1 // South|3|7"), column(6, 10), row(9, 7)] },
  { fault: "totals that disagree", ranges: [TABLE, column(6, 10), row(9, 8)] },
  { fault: "a cap that is too low", isSurvey: true, ranges: [PEOPLE, EQUAL], options: { maxRatio: "1.5" } },
  { fault: "a blank answer", isSurvey: true, ranges: [[...PEOPLE, [5, ""]], EQUAL] },
])("$fault is told in the pane's words, and its first button mends it", async ({ isSurvey, ranges, options = {} }) => {
  const form = { ...formOf(isSurvey ? "survey" : "two-way"), options };
  const { text, mends } = await remarkFor(form, ranges);
  expect(text).not.toMatch(/argument|add "|SINKHORN|TENSORSCALE|RAKE|maxRatio|gras/);
  await expect(runFormula(callOf(mends[0].edit(form), ranges))).resolves.toBeDefined();
});

test("a range is called by its field, even after a blank one", async () => {
  const form = { ...formOf("multi-way"), totals: ["", "E1:F3"] };
  expect((await remarkFor(form, [PEOPLE, column(3, 1, 4)])).text).toContain("“Totals 2”");
  expect((await remarkFor(formOf("bridge"), [TABLE, column(1, 1)])).text).toBe("Choose the cells of the end values.");
});

test("one cell of text is not taken for totals, but free is", () => {
  const inputs = [...request.inputs, { label: "Totals 1", source: parseAddress("S!E1") }];
  const check = (text: string) => () => checkTotalsHoldNumbers({ ...request, inputs }, [TABLE, text].map(toGrid));
  expect(check("Sex")).toThrow(/^Totals 1 is one cell of text/);
  expect(check("free")).not.toThrow();
});

test("of many groups' warnings, the worst speaks for all", async () => {
  const people = cells("Sex|Age // F|Old // M|Old // F|Young // M|Young");
  const zones = cells("Zone|F|M|Old|Young // A|500|500|500|550 // B|500|500|500|1500 // C|500|500|500|500");
  const form = { ...formOf("survey"), options: { by: "Zone", reconcile: "first" } };
  const { warnings } = await reportCall(callOf(form, [people, zones]));
  const remarks = remarksOnWarnings(warnings, request, voiceOf({ form, decimalMark: "." }));
  expect(remarks.map(({ text }) => text)).toEqual([expect.stringMatching(/B: .*−50%.*1 other group\.$/)]);
  expect(remarks[0].mends.map(({ label }) => label)).toEqual(["Stop rescaling"]);
});
