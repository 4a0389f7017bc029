import { makeStyles, mergeClasses, tokens } from "@fluentui/react-components";
import { type ReactElement, useMemo } from "react";
import { roleAtCrossing } from "../../../src/cells/compile/views";
import type { Grid } from "../../../src/cells/grid";
import { cornerOf } from "../../model/answer";
import { shownAmount } from "../../model/numbers";
import { shownContent } from "../../model/picture";
import type { Run } from "../../model/run";
import { useRoleStyles, useSheetStyles } from "../cellStyles";
import { useLayout } from "../layout";
import { useDecimalMark } from "../usePane";

const useStyles = makeStyles({
  frame: { maxHeight: "188px" },
  top: { position: "sticky", top: 0, zIndex: 1 },
  left: { position: "sticky", left: 0, backgroundColor: tokens.colorNeutralBackground3 },
});

/** A table that is shaped like a run's result, with its labels. Of a large one, only the corner. */
export function Numbers({ name, table, run }: { name: string; table: Grid; run: Run }): ReactElement {
  const [layout, sheet, looks, styles] = [useLayout(), useSheetStyles(), useRoleStyles(), useStyles()];
  const mark = useDecimalMark();
  const { rows, columns, contents, roles, decimals, isWhole } = useMemo(
    () => cornerOf(run.grids[0] as Grid, table, run.report.firstColumn, run.report.preview),
    [run, table],
  );

  function cell(row: number, k: number): ReactElement {
    const [content, role] = [contents[row][k], roleAtCrossing(roles.rows[row], roles.columns[columns[k]])];
    const isAmount = typeof content === "number" && (role === "data" || role === "sum");
    const text = isAmount
      ? shownAmount(content, content === 0 ? 0 : decimals, mark)
      : shownContent(content, role === "label", mark);
    const isRowLabel = roles.columns[columns[k]] === "label";
    const Cell = role === "label" && text.trim() ? "th" : "td";
    return (
      <Cell
        key={k}
        scope={Cell === "th" ? (roles.rows[row] === "label" ? "col" : "row") : undefined}
        title={isAmount ? undefined : text}
        className={mergeClasses(
          sheet.cell,
          (text !== "" || role !== "skipped") && looks[role],
          isRowLabel && sheet.start,
          isRowLabel && k === 0 && styles.left,
        )}
      >
        {text}
      </Cell>
    );
  }

  return (
    <>
      <div className={mergeClasses(sheet.frame, styles.frame)} tabIndex={0}>
        <table className={sheet.table} aria-label={name}>
          <tbody>
            {rows.map((row) => (
              <tr key={row} className={row === 0 && roles.rows[0] === "label" ? styles.top : undefined}>
                {columns.map((_, k) => cell(row, k))}
              </tr>
            ))}
          </tbody>
        </table>
      </div>
      {!isWhole && <p className={layout.note}>This is its corner. All of it is written.</p>}
    </>
  );
}
