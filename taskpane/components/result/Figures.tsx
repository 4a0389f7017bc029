import { makeStyles, tokens, typographyStyles } from "@fluentui/react-components";
import type { ReactElement, ReactNode } from "react";

const useStyles = makeStyles({
  figures: { display: "flex", flexWrap: "wrap", gap: "4px", margin: 0 },
  figure: {
    flex: "1 1 0",
    minWidth: "fit-content",
    padding: "4px 8px",
    borderRadius: tokens.borderRadiusMedium,
    backgroundColor: tokens.colorNeutralBackground3,
  },
  small: { ...typographyStyles.caption1, margin: 0, color: tokens.colorNeutralForeground2 },
  value: { ...typographyStyles.subtitle2, margin: 0, fontVariantNumeric: "tabular-nums" },
});

export type Figure = readonly [name: string, value: string, detail?: ReactNode];

/** The two or three numbers that matter most. */
export function Figures({ figures }: { figures: readonly Figure[] }): ReactElement {
  const styles = useStyles();
  return (
    <dl className={styles.figures}>
      {figures.map(([name, value, detail]) => (
        <div key={name} className={styles.figure}>
          <dt className={styles.small}>{name}</dt>
          <dd className={styles.value}>{value}</dd>
          {detail && <dd className={styles.small}>{detail}</dd>}
        </div>
      ))}
    </dl>
  );
}
