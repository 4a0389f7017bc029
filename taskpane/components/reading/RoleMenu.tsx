import {
  makeStyles,
  Menu,
  MenuItem,
  MenuItemRadio,
  MenuList,
  MenuPopover,
  MenuTrigger,
  tokens,
} from "@fluentui/react-components";
import type { ReactElement } from "react";
import type { Role } from "../../../src/cells/reading";

export const ROLE_NAMES = { label: "Labels", data: "Data", sum: "Sums", skipped: "Skipped", "?": "In doubt" };

export const ROLE_SIGNS = { label: "", data: "", sum: "Σ", skipped: "⊘", "?": "?" };

const useStyles = makeStyles({
  button: {
    boxSizing: "border-box",
    width: "100%",
    minWidth: "24px",
    height: "22px",
    padding: "0 3px",
    border: "none",
    font: "inherit",
    whiteSpace: "nowrap",
    color: tokens.colorBrandForegroundLink,
    backgroundColor: "transparent",
    cursor: "pointer",
    outlineOffset: "-2px",
    ":hover": { backgroundColor: tokens.colorNeutralBackground1Hover, textDecorationLine: "underline" },
  },
});

interface Props {
  /** The line's heading on the sheet, "7" or "C". */
  readonly heading: string;
  readonly side: "row" | "column";
  readonly role?: Role | "?";
  readonly choices: readonly Role[];
  /** Whether the role is the user's choice, and not the reader's. */
  readonly isChosen: boolean;
  readonly onChange: (role: Role | null) => void;
}

/** A line's heading, which offers the roles that the line can have. */
export function RoleMenu({ heading, side, role, choices, isChosen, onChange }: Props): ReactElement {
  const styles = useStyles();
  const name = `Role of ${side} ${heading}${role ? `: ${ROLE_NAMES[role].toLowerCase()}` : ""}`;
  return (
    <Menu
      inline
      checkedValues={{ role: role ? [role] : [] }}
      positioning={{ strategy: "fixed", overflowBoundary: "window", flipBoundary: "window" }}
    >
      <MenuTrigger disableButtonEnhancement>
        <button type="button" className={styles.button} aria-label={name} title={name}>
          {heading} {role && ROLE_SIGNS[role]}
        </button>
      </MenuTrigger>
      <MenuPopover style={{ zIndex: 2, textAlign: "left" }}>
        <MenuList>
          {choices.map((choice) => (
            <MenuItemRadio key={choice} name="role" value={choice} onClick={() => onChange(choice)}>
              {ROLE_NAMES[choice]}
            </MenuItemRadio>
          ))}
          {isChosen && <MenuItem onClick={() => onChange(null)}>Automatic</MenuItem>}
        </MenuList>
      </MenuPopover>
    </Menu>
  );
}
