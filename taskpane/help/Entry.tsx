import { makeStyles, mergeClasses, tokens, typographyStyles } from "@fluentui/react-components";
import { Fragment, type ReactElement, type ReactNode, useState } from "react";
import { useLayout } from "../components/layout";
import type { Topic } from "./topics";

const useStyles = makeStyles({
  entry: { borderTop: `1px solid ${tokens.colorNeutralStroke2}` },
  summary: { padding: "8px 0", cursor: "pointer" },
  name: typographyStyles.body1Strong,
  about: { display: "block" },
  body: { paddingBottom: "12px" },
  facts: { ...typographyStyles.caption1, margin: 0, overflowWrap: "anywhere" },
  term: { fontWeight: tokens.fontWeightSemibold },
  meaning: { margin: "0 0 4px 12px" },
  code: {
    fontFamily: tokens.fontFamilyMonospace,
    fontSize: tokens.fontSizeBase200,
    padding: "4px 8px",
    borderRadius: tokens.borderRadiusMedium,
    background: tokens.colorNeutralBackground3,
    overflowWrap: "anywhere",
  },
});

export function Code({ children }: { children: string }): ReactElement {
  return <code className={useStyles().code}>{children}</code>;
}

/** A function or an option, folded to its name and summary. What it holds is made only once it is unfolded. */
export function Entry({
  topic,
  syntax,
  children,
}: {
  topic: Topic;
  syntax?: string;
  children?: ReactNode;
}): ReactElement {
  const [layout, styles] = [useLayout(), useStyles()];
  const [isOpen, setIsOpen] = useState(false);
  return (
    <details className={styles.entry} onToggle={({ currentTarget }) => setIsOpen(currentTarget.open)}>
      <summary className={styles.summary}>
        <span className={styles.name}>{topic.name}</span>{" "}
        <span className={mergeClasses(layout.note, styles.about)}>{topic.summary}</span>
      </summary>
      <div className={mergeClasses(layout.stack, styles.body)}>
        {syntax && <Code>{syntax}</Code>}
        <dl className={styles.facts}>
          {topic.facts.map(([term, meaning]) => (
            <Fragment key={term}>
              <dt className={styles.term}>{term}</dt>
              <dd className={styles.meaning}>{meaning}</dd>
            </Fragment>
          ))}
        </dl>
        {isOpen && children}
      </div>
    </details>
  );
}
