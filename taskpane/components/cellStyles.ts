import { makeStyles, tokens, typographyStyles } from "@fluentui/react-components";

const HATCHING = `repeating-linear-gradient(135deg, transparent 0 4px, ${tokens.colorNeutralStroke2} 4px 5px)`;

/** A small table like the sheet's. */
export const useSheetStyles = makeStyles({
  frame: {
    position: "relative",
    overflow: "auto",
    border: `1px solid ${tokens.colorNeutralStroke2}`,
    borderRadius: tokens.borderRadiusMedium,
  },
  table: {
    ...typographyStyles.caption1,
    minWidth: "100%",
    borderCollapse: "separate",
    borderSpacing: 0,
    fontVariantNumeric: "tabular-nums",
  },
  cell: {
    boxSizing: "border-box",
    height: "22px",
    maxWidth: "88px",
    padding: "0 5px",
    overflow: "hidden",
    textOverflow: "ellipsis",
    whiteSpace: "nowrap",
    textAlign: "right",
    fontWeight: tokens.fontWeightRegular,
  },
  start: { textAlign: "left" },
});

/** Each role has its own type or pattern, so that none depends on colour. */
export const useRoleStyles = makeStyles({
  data: {},
  label: { fontWeight: tokens.fontWeightSemibold, backgroundColor: tokens.colorNeutralBackground3 },
  sum: {
    fontStyle: "italic",
    borderTop: `1px solid ${tokens.colorNeutralForeground3}`,
    backgroundColor: "rgb(98 165 232 / 0.18)",
  },
  skipped: { color: tokens.colorNeutralForeground3, backgroundImage: HATCHING },
  "?": {
    textDecorationLine: "underline",
    textDecorationStyle: "wavy",
    backgroundColor: tokens.colorStatusWarningBackground1,
  },
  total: {
    outline: `1px dashed ${tokens.colorBrandStroke1}`,
    outlineOffset: "-2px",
    backgroundColor: tokens.colorBrandBackground2,
  },
  held: { outline: `1px solid ${tokens.colorNeutralForeground1}`, outlineOffset: "-2px" },
});
