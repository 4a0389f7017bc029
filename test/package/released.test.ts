// Workbooks and programs depend on everything named here. Add to these lists; a test that fails otherwise is a break.
import { readFileSync } from "node:fs";
import ts from "typescript";
import { idOf } from "../../cli/manifest";
import { METADATA } from "../../functions/metadata";

const OPTIONS = [1, 2, 3, 4, 5, 6, 7, 8].map((n) => `[option${n}], [value${n}]`).join(", ");
const TWO_WAY = `table, [rowTotals], [columnTotals], ${OPTIONS}`;
const MANY_WAY = "table, totals1, [totalsOrOption]…";
const SURVEY = "respondents, totals1, [totalsOrOption]…";

const SIGNATURES = {
  SINKHORN: TWO_WAY,
  "SINKHORN.CHECK": TWO_WAY,
  "SINKHORN.LOG": TWO_WAY,
  "SINKHORN.FACTORS": TWO_WAY,
  "SINKHORN.STATS": TWO_WAY,
  "SINKHORN.TOTALS": TWO_WAY,
  "SINKHORN.READ": TWO_WAY,
  TENSORSCALE: MANY_WAY,
  "TENSORSCALE.CHECK": MANY_WAY,
  "TENSORSCALE.LOG": MANY_WAY,
  "TENSORSCALE.FACTORS": MANY_WAY,
  "TENSORSCALE.STATS": MANY_WAY,
  "TENSORSCALE.TOTALS": MANY_WAY,
  "TENSORSCALE.READ": MANY_WAY,
  "SINKHORN.SE": TWO_WAY,
  "TENSORSCALE.SE": MANY_WAY,
  LOGLINEAR: `table, [model], ${OPTIONS}`,
  "LOGLINEAR.STATS": `table, [model], ${OPTIONS}`,
  "SINKHORN.BRIDGE": `transitions, start, end, ${OPTIONS}`,
  QUADMIN: `A, b, ${OPTIONS}`,
  "QUADMIN.LOG": `A, b, ${OPTIONS}`,
  RAKE: SURVEY,
  "RAKE.CHECK": SURVEY,
  "RAKE.LOG": SURVEY,
  "RAKE.FACTORS": SURVEY,
  "RAKE.STATS": SURVEY,
  "RAKE.TOTALS": SURVEY,
};

test("the worksheet functions keep their names and parameters", () => {
  const shown = ({ name, optional, repeating }) => (optional ? `[${name}]` : name) + (repeating ? "…" : "");
  const declared = METADATA.functions.map(({ id, parameters }) => [id, parameters.map(shown).join(", ")]);
  expect(Object.fromEntries(declared)).toEqual(SIGNATURES);
});

test("the add-in keeps the id under which workbooks store its formulas and settings", () => {
  expect(idOf(readFileSync("manifest.xml", "utf8"))).toBe("d9eed18b-aae9-4142-8bfd-99df516d9852");
});

const EXPORTS = {
  "src/index.ts": {
    values: "TableError bridge minimise minimiseQuadratic scale",
    types:
      "BlockFunction BridgeProblem BridgeResult ConflictTotal Feasibility Margin MinimiseOptions Minimum Options " +
      "Problem Quadratic QuadraticOptions Result Statistics Step Verdict",
  },
  "functions/index.ts": { values: "evaluate", types: "" },
};

test.each(Object.keys(EXPORTS))("%s keeps its exports", async (file) => {
  const program = ts.createProgram([file], { noLib: true, noResolve: true, types: [] });
  const checker = program.getTypeChecker();
  const all = checker
    .getExportsOfModule(checker.getSymbolAtLocation(program.getSourceFile(file)))
    .map(({ name }) => name);
  const values = Object.keys(await import(`../../${file}`));
  const types = all.filter((name) => !values.includes(name));
  expect({ values: values.sort().join(" "), types: types.sort().join(" ") }).toEqual(EXPORTS[file]);
});

test("the package keeps its entry points", () => {
  const { exports, bin } = JSON.parse(readFileSync("package.json", "utf8"));
  expect([...Object.keys(exports), ...Object.keys(bin)]).toEqual([
    ".",
    "./functions",
    "./package.json",
    "table-balancer",
  ]);
});
