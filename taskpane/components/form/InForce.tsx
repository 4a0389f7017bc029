import { Button, makeStyles, mergeClasses, tokens } from "@fluentui/react-components";
import { Dismiss12Regular } from "@fluentui/react-icons/svg/dismiss";
import type { ReactElement } from "react";
import { editForm } from "../../actions/editing";
import { inForce } from "../../model/choices";
import { useLayout } from "../layout";
import { usePane } from "../usePane";

const useStyles = makeStyles({
  tags: { gap: "4px" },
  tag: {
    maxWidth: "100%",
    minWidth: 0,
    paddingInline: "8px 4px",
    fontWeight: tokens.fontWeightRegular,
    backgroundColor: tokens.colorNeutralBackground3,
  },
  text: { overflow: "hidden", textOverflow: "ellipsis", whiteSpace: "nowrap" },
  icon: { fontSize: "12px", width: "16px", flexShrink: 0 },
});

/** The options that are set but folded away, so that none acts unseen. A click clears one. */
export function InForce(): ReactElement | null {
  const [layout, styles] = [useLayout(), useStyles()];
  const tags = inForce(usePane((state) => state.form));
  if (tags.length === 0) return null;
  return (
    <div role="group" aria-label="In force" className={mergeClasses(layout.row, styles.tags)}>
      {tags.map(({ label, edit }) => (
        <Button
          key={label}
          size="small"
          shape="circular"
          className={styles.tag}
          icon={{ className: styles.icon, children: <Dismiss12Regular /> }}
          iconPosition="after"
          title="Clear this"
          onClick={() => editForm(edit)}
        >
          <span className={styles.text}>{label}</span>
        </Button>
      ))}
    </div>
  );
}
