import { makeStyles, mergeClasses, tokens, typographyStyles } from "@fluentui/react-components";
import type { ReactElement } from "react";
import { columnLetters } from "../../src/cells/address";
import type { Word } from "../../src/cells/grid";
import { span } from "../../src/cells/range";
import { tidy } from "../../src/cells/text";
import { useDecimalMark } from "../components/usePane";
import { shownNumber } from "../model/numbers";

const useStyles = makeStyles({
  frame: { overflowX: "auto" },
  table: { ...typographyStyles.caption1, borderCollapse: "collapse" },
  cell: { border: `1px solid ${tokens.colorNeutralStroke2}`, padding: "2px 6px", whiteSpace: "nowrap" },
  sentence: { whiteSpace: "normal", minWidth: "160px" },
  number: { textAlign: "right", fontVariantNumeric: "tabular-nums" },
  heading: { fontWeight: "normal", color: tokens.colorNeutralForeground2, background: tokens.colorNeutralBackground3 },
});

interface Props {
  readonly name: string;
  readonly rows: readonly (readonly (number | Word)[])[];
  /** Whether to show the letters of its columns and the numbers of its rows, from A1. */
  readonly hasAddresses?: boolean;
}

/** A few cells, as on a sheet. They scroll sideways by themselves if the pane is too narrow. */
export function Cells({ name, rows, hasAddresses }: Props): ReactElement {
  const [styles, mark] = [useStyles(), useDecimalMark()];
  const columns = span(0, Math.max(...rows.map(({ length }) => length)));
  const heading = mergeClasses(styles.cell, styles.heading);
  function cell(content: number | Word = "", column: number): ReactElement {
    const isNumber = typeof content === "number";
    const text = isNumber ? shownNumber(content, mark, 4) : typeof content === "object" ? content.error : tidy(content);
    return (
      <td
        key={column}
        className={mergeClasses(styles.cell, isNumber && styles.number, text.length > 24 && styles.sentence)}
      >
        {text}
      </td>
    );
  }
  return (
    <div className={styles.frame} role="group" aria-label={name} tabIndex={0}>
      <table className={styles.table}>
        {hasAddresses && (
          <thead>
            <tr>
              <td className={heading} />
              {columns.map((column) => (
                <th key={column} scope="col" className={heading}>
                  {columnLetters(column + 1)}
                </th>
              ))}
            </tr>
          </thead>
        )}
        <tbody>
          {rows.map((line, row) => (
            <tr key={row}>
              {hasAddresses && (
                <th scope="row" className={heading}>
                  {row + 1}
                </th>
              )}
              {columns.map((column) => cell(line[column], column))}
            </tr>
          ))}
        </tbody>
      </table>
    </div>
  );
}
