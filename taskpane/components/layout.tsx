import {
  Accordion,
  AccordionHeader,
  AccordionItem,
  AccordionPanel,
  makeStyles,
  mergeClasses,
  tokens,
  typographyStyles,
} from "@fluentui/react-components";
import { type ReactElement, type ReactNode } from "react";

export const useLayout = makeStyles({
  stack: { display: "grid", gridTemplateColumns: "minmax(0, 1fr)", rowGap: "8px" },
  close: { rowGap: "4px" },
  /** An icon, with text and buttons to its right. */
  message: {
    display: "grid",
    gridTemplateColumns: "16px minmax(0, 1fr)",
    gap: "4px 8px",
    "& > :not(:first-child)": { gridColumn: 2 },
  },
  row: { display: "flex", flexWrap: "wrap", alignItems: "center", gap: "8px" },
  heading: { ...typographyStyles.body1Strong, margin: 0 },
  subheading: { ...typographyStyles.caption1Strong, margin: "8px 0 0" },
  note: { ...typographyStyles.caption1, margin: 0, color: tokens.colorNeutralForeground2, overflowWrap: "anywhere" },
  plain: { color: tokens.colorNeutralForeground1 },
  fault: { color: tokens.colorPaletteRedForeground1 },
});

const useStyles = makeStyles({
  part: { borderTop: `1px solid ${tokens.colorNeutralStroke2}` },
  section: { padding: "12px 0" },
  toggle: { ...typographyStyles.body1Strong, padding: 0, minHeight: "40px" },
  title: { flexShrink: 0 },
  summary: {
    flexGrow: 1,
    paddingLeft: "8px",
    textAlign: "right",
    overflow: "hidden",
    textOverflow: "ellipsis",
    whiteSpace: "nowrap",
  },
  panel: { margin: 0, paddingBottom: "12px" },
});

/** Not scrollIntoView, which on the web would scroll Excel's own page too. */
export function scrollToTop(element: HTMLElement | null): void {
  element?.closest("main")?.scrollTo({ top: element.offsetTop + 1 });
}

export function Section({ title, children }: { title: string; children: ReactNode }): ReactElement {
  const [layout, styles] = [useLayout(), useStyles()];
  return (
    <section className={mergeClasses(styles.part, styles.section, layout.stack)}>
      <h2 className={layout.heading}>{title}</h2>
      {children}
    </section>
  );
}

/** A section that is folded away, with a summary of what is set inside it. */
export function Fold({
  title,
  summary,
  children,
}: {
  title: string;
  summary?: string;
  children: ReactNode;
}): ReactElement {
  const [layout, styles] = [useLayout(), useStyles()];
  return (
    <Accordion collapsible className={styles.part}>
      <AccordionItem value={title}>
        <AccordionHeader
          as="h2"
          expandIconPosition="end"
          button={{ className: styles.toggle }}
          expandIcon={{ style: { flex: "none" } }}
        >
          <span className={styles.title}>{title}</span>
          <span className={mergeClasses(layout.note, styles.summary)}>{summary}</span>
        </AccordionHeader>
        <AccordionPanel className={styles.panel}>
          <div className={layout.stack}>{children}</div>
        </AccordionPanel>
      </AccordionItem>
    </Accordion>
  );
}
