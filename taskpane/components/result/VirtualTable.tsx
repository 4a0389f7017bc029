import { makeStyles, mergeClasses, tokens, typographyStyles } from "@fluentui/react-components";
import { useVirtualizer } from "@tanstack/react-virtual";
import { type ReactElement, type ReactNode, useRef } from "react";

const ROW_HEIGHT = 24;

const useStyles = makeStyles({
  table: {
    ...typographyStyles.caption1,
    position: "relative",
    overflowY: "auto",
    overflowX: "hidden",
    border: `1px solid ${tokens.colorNeutralStroke2}`,
    borderRadius: tokens.borderRadiusMedium,
    fontVariantNumeric: "tabular-nums",
  },
  row: {
    display: "grid",
    alignItems: "center",
    columnGap: "4px",
    boxSizing: "border-box",
    width: "100%",
    height: `${ROW_HEIGHT}px`,
    padding: "0 6px",
  },
  header: {
    position: "sticky",
    top: 0,
    zIndex: 1,
    fontWeight: tokens.fontWeightSemibold,
    backgroundColor: tokens.colorNeutralBackground3,
  },
  body: { position: "absolute", borderTop: `1px solid ${tokens.colorNeutralStroke3}` },
  cell: { overflow: "hidden", textOverflow: "ellipsis", whiteSpace: "nowrap" },
  number: { textAlign: "right" },
});

interface Column {
  readonly title: string;
  /** Its share of the width. */
  readonly share: number;
  readonly isNumber?: boolean;
}

export const numbers = (title: string, share: number): Column => ({ title, share, isNumber: true });

interface Props {
  readonly name: string;
  readonly columns: readonly Column[];
  readonly count: number;
  readonly cellsAt: (row: number) => readonly ReactNode[];
  /** Half a row shows that there are more. */
  readonly rowsInView?: number;
}

/** A table that draws only the rows in view, so that ten thousand scroll as smoothly as ten. */
export function VirtualTable({ name, columns, count, cellsAt, rowsInView = 7.5 }: Props): ReactElement {
  const styles = useStyles();
  const scroller = useRef<HTMLDivElement>(null);
  const rows = useVirtualizer({
    count,
    getScrollElement: () => scroller.current,
    estimateSize: () => ROW_HEIGHT,
    paddingStart: ROW_HEIGHT,
    overscan: 8,
  });
  const gridTemplateColumns = columns.map(({ share }) => `minmax(0, ${share}fr)`).join(" ");
  const cells = (role: string, contents: readonly ReactNode[]): ReactElement[] =>
    contents.map((content, k) => (
      <div
        key={k}
        role={role}
        className={mergeClasses(styles.cell, columns[k].isNumber && styles.number)}
        title={typeof content === "string" ? content : undefined}
      >
        {content}
      </div>
    ));
  return (
    <div
      ref={scroller}
      role="table"
      aria-label={name}
      aria-rowcount={count + 1}
      tabIndex={0}
      className={styles.table}
      style={{ maxHeight: (rowsInView + 1) * ROW_HEIGHT }}
    >
      <div role="rowgroup" style={{ height: rows.getTotalSize() }}>
        <div
          role="row"
          aria-rowindex={1}
          className={mergeClasses(styles.row, styles.header)}
          style={{ gridTemplateColumns }}
        >
          {cells(
            "columnheader",
            columns.map(({ title }) => title),
          )}
        </div>
        {rows.getVirtualItems().map(({ index, start }) => (
          <div
            key={index}
            role="row"
            aria-rowindex={index + 2}
            className={mergeClasses(styles.row, styles.body)}
            style={{ gridTemplateColumns, top: start }}
          >
            {cells("cell", cellsAt(index))}
          </div>
        ))}
      </div>
    </div>
  );
}
