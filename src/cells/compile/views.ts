// A reading as the user sees it.
import { diagnostic, type Diagnostic } from "../../messages/diagnostic";
import { word } from "../../messages/word";
import type { Grid } from "../grid";
import { lineLabel, linesWith, type ChosenSide, type Reading, type Role } from "../reading";
import type { Preview } from "../sheet";

export function previewOf(reading: Reading): Preview {
  const { layout, sides, questions, valueColumns = [] } = reading;
  const [rows, columns] = sides.map(rolesShown);
  return {
    description: word(describe(reading)),
    layout,
    valueColumns,
    rows,
    columns,
    ...(questions.length > 0 && { question: questions[0] }),
  };
}

function rolesShown({ roles, decisions }: ChosenSide): Preview["rows"] {
  if (decisions.every(({ sure }) => sure)) return roles;
  const doubts = new Set(decisions.filter(({ sure }) => !sure).map(({ evidence }) => evidence.line));
  return roles.map((role, line) => (doubts.has(line) ? "?" : role));
}

/** Where two lines cross, the role that comes first here is the cell's. */
const PRECEDENCE = ["label", "skipped", "?", "sum", "data"] as const;

export const roleAtCrossing = (row: Role | "?", column: Role | "?"): Role | "?" =>
  PRECEDENCE.indexOf(row) < PRECEDENCE.indexOf(column) ? row : column;

/** The role of each cell of the table. */
export function roleGrid({ rows, columns }: Preview): Grid {
  const [down, across] = [rows, columns].map((roles) => roles.map((role) => PRECEDENCE.indexOf(role)));
  const codes = new Int32Array(rows.length * columns.length);
  for (let row = 0, cell = 0; row < rows.length; row++)
    for (let column = 0; column < columns.length; column++) codes[cell++] = 1 + Math.min(down[row], across[column]);
  return {
    rows: rows.length,
    columns: columns.length,
    numbers: new Float64Array(codes.length).fill(NaN),
    codes,
    words: ["", ...PRECEDENCE],
  };
}

function describe({ layout, sides, totals }: Reading): Diagnostic {
  const [rows, columns] = sides.map(({ roles }) => linesWith(roles, "data"));
  const size = [rows.length, columns.length];
  const by = totals.map(({ variables, headers }) => variables.map(({ name }, k) => name || (headers?.[k] ?? "")));
  if (layout === "block") return diagnostic("blockRead", { shape: totals.map(({ amounts }) => amounts.length) });
  if (layout === "pivot") return diagnostic("pivotRead", { size, by });
  if (layout === "list")
    return diagnostic("listRead", {
      rows: rows.length,
      values: columns.length > 0 ? lineLabel(sides[1], columns[0]) : null,
      by,
    });
  return diagnostic("twoWayRead", {
    size,
    headers: sides.map(({ levels }) => (levels.length > 0 ? levels.map(({ name }) => name).filter(Boolean) : null)),
    ways: [0, 1].map((k) => totals.find(({ side }) => side === k)?.by ?? null),
    hasSums: sides.some(({ roles }) => roles.includes("sum")),
  });
}
