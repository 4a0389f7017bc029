import { makeStyles, mergeClasses, tokens } from "@fluentui/react-components";
import type { ReactElement } from "react";
import { columnLetters } from "../../../src/cells/address";
import { roleAtCrossing } from "../../../src/cells/compile/views";
import type { Preview } from "../../../src/formulas/types";
import { setRole } from "../../actions/marking";
import { parseAddress } from "../../model/address";
import { cellOf, overlap } from "../../model/area";
import { contentAt } from "../../model/cells";
import { isAbout, isCellOption, type Line, rolesOffered } from "../../model/marks";
import { shownFigure } from "../../model/numbers";
import { linesShown, type SeenTable, shownContent, textsOf } from "../../model/picture";
import { useRoleStyles, useSheetStyles } from "../cellStyles";
import { useLayout } from "../layout";
import { useDecimalMark, usePane } from "../usePane";
import { ROLE_NAMES, ROLE_SIGNS, RoleMenu } from "./RoleMenu";

const MOST_ROWS = 8;
const MOST_COLUMNS = 6;

const KEY = { ...ROLE_NAMES, total: "Totals", held: "Held" };

type Look = keyof typeof KEY;

const useStyles = makeStyles({
  heading: {
    padding: 0,
    textAlign: "center",
    fontWeight: tokens.fontWeightRegular,
    color: tokens.colorNeutralForeground2,
  },
  top: { borderBottom: `1px solid ${tokens.colorNeutralStroke2}` },
  left: { width: "24px", borderRight: `1px solid ${tokens.colorNeutralStroke2}` },
  gap: { height: "12px", lineHeight: "12px", padding: "0 2px", textAlign: "center" },
  narrow: { maxWidth: "64px", padding: "0 4px" },
  key: { gap: "2px 4px" },
  swatch: { padding: "1px 5px", color: tokens.colorNeutralForeground1 },
});

/** Some of a table's lines, showing the role that each was given, and the totals found for them. */
export function Picture({ table, preview }: { table: SeenTable; preview?: Preview }): ReactElement {
  const [layout, sheet, looks, styles] = [useLayout(), useSheetStyles(), useRoleStyles(), useStyles()];
  const mark = useDecimalMark();
  const form = usePane((state) => state.form);
  const selection = usePane((state) => state.selection);
  const { area, grid } = table;
  const focus = selection && overlap(cellOf(selection, 0, 0), area) ? selection : null;
  const roles = [preview?.rows, preview?.columns];
  const rows = linesShown(grid.rows, roles[0], MOST_ROWS, focus ? focus.row - area.row : undefined);
  const columns = linesShown(grid.columns, roles[1], MOST_COLUMNS, focus ? focus.column - area.column : undefined);
  const [rowTotals, columnTotals] = preview?.outline?.lineTotals ?? [];
  const held = form.marks.flatMap(({ option, cells }) => (isCellOption(option) && parseAddress(cells)) || []);
  const seen = new Set<Look>();

  function heading(line: Line): ReactElement | string {
    const text = line.side === 0 ? String(area.row + line.index + 1) : columnLetters(area.column + line.index + 1);
    const [role, choices] = [roles[line.side]?.[line.index], rolesOffered(form, line)];
    if (choices.length === 0) return `${text} ${role ? ROLE_SIGNS[role] : ""}`;
    return (
      <RoleMenu
        heading={text}
        side={line.side === 0 ? "row" : "column"}
        role={role}
        choices={choices}
        isChosen={form.marks.some(isAbout(area, line, textsOf(grid, line)))}
        onChange={(role) => setRole(table, line, role)}
      />
    );
  }

  function shown(key: number | string, text: string, look?: Look, isStart = false): ReactElement {
    if (look) seen.add(look);
    return (
      <td
        key={key}
        title={text}
        className={mergeClasses(sheet.cell, styles.narrow, look && looks[look], isStart && sheet.start)}
      >
        {text}
      </td>
    );
  }

  function cell(row: number, column: number): ReactElement {
    const role = preview && roleAtCrossing(preview.rows[row], preview.columns[column]);
    const isHeld = role === "data" && held.some((some) => overlap(some, cellOf(area, row, column)));
    const isRowLabel = preview?.columns[column] === "label";
    return shown(
      column,
      shownContent(contentAt(grid, row, column), role === "label", mark),
      isHeld ? "held" : role,
      isRowLabel,
    );
  }

  function total(totals: ReadonlyMap<number, number | null>, line: number): ReactElement {
    const amount = totals.get(line);
    if (amount === undefined) return <td key={line} />;
    return shown(line, amount === null ? "free" : shownFigure(amount, mark), "total");
  }

  const gap = (key: number, sign = ""): ReactElement => (
    <td key={`gap ${key}`} className={styles.gap}>
      {sign}
    </td>
  );
  const [top, left] = [styles.top, styles.left].map((edge) => mergeClasses(styles.heading, edge));
  const body = rows.map((row, i) => (
    <tr key={row ?? `gap ${i}`}>
      {row === null ? (
        <td className={mergeClasses(left, styles.gap)}>⋮</td>
      ) : (
        <th scope="row" className={left}>
          {heading({ side: 0, index: row })}
        </th>
      )}
      {columns.map((column, k) => (row === null || column === null ? gap(k) : cell(row, column)))}
      {rowTotals && (row === null ? gap(-1) : total(rowTotals, row))}
    </tr>
  ));
  const foot = columnTotals && (
    <tr>
      <th scope="row" className={left} aria-label="Total">
        =
      </th>
      {columns.map((column, k) => (column === null ? gap(k) : total(columnTotals, column)))}
      {rowTotals && <td />}
    </tr>
  );
  return (
    <>
      <div className={sheet.frame}>
        <table className={sheet.table} aria-label="How the table was read">
          <thead>
            <tr>
              <td className={mergeClasses(top, styles.left)} />
              {columns.map((column, k) =>
                column === null ? (
                  <td key={`gap ${k}`} className={top}>
                    ⋯
                  </td>
                ) : (
                  <th key={column} scope="col" className={top}>
                    {heading({ side: 1, index: column })}
                  </th>
                ),
              )}
              {rowTotals && (
                <th scope="col" className={top}>
                  Total
                </th>
              )}
            </tr>
          </thead>
          <tbody>
            {body}
            {foot}
          </tbody>
        </table>
      </div>
      <p className={mergeClasses(layout.row, layout.note, styles.key)}>
        {(Object.keys(KEY) as Look[])
          .filter((look) => seen.has(look))
          .map((look) => (
            <span key={look} className={mergeClasses(styles.swatch, looks[look])}>
              {look in ROLE_SIGNS && ROLE_SIGNS[look as keyof typeof ROLE_SIGNS]} {KEY[look]}
            </span>
          ))}
      </p>
      <p className={layout.note}>
        {form.kind === "survey"
          ? "Click a row’s number to leave it out."
          : "Click a heading, such as 2 or B, to change its role."}
      </p>
    </>
  );
}
