import { Button } from "@fluentui/react-components";
import type { ReactElement } from "react";
import { findTable, insertExample } from "../actions/choosing";
import { HelpLink } from "../help";
import { useLayout } from "./layout";
import { useIsBusy, usePane } from "./usePane";

/** The ways to start. */
export function Toolbar(): ReactElement {
  const layout = useLayout();
  const isBusy = useIsBusy();
  const isEmpty = usePane((state) => !state.form.table);
  return (
    <div className={layout.row} style={{ marginBottom: 12 }}>
      <Button
        size="small"
        appearance={isEmpty ? "primary" : "secondary"}
        disabledFocusable={isBusy}
        onClick={findTable}
        title="Finds the table at the selected cell, and its totals"
      >
        Find my table
      </Button>
      <Button
        size="small"
        disabledFocusable={isBusy}
        onClick={insertExample}
        title="Adds a sheet with a worked example"
      >
        Insert example
      </Button>
      <HelpLink />
    </div>
  );
}
