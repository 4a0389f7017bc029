import { FluentProvider, makeStyles } from "@fluentui/react-components";
import type { ReactElement } from "react";
import { SelfTest } from "../selftest";
import { Footer } from "./Footer";
import { Job } from "./form/Job";
import { Setups } from "./form/Setups";
import { Writing } from "./form/Writing";
import { Section } from "./layout";
import { Result } from "./result/Result";
import { LookContext, useHostLook } from "./theme";
import { Toolbar } from "./Toolbar";

const useStyles = makeStyles({
  pane: { position: "fixed", inset: 0, display: "flex", flexDirection: "column" },
  // WebView2 shows a scroll bar only when told to.
  page: { position: "relative", flex: "1 1 0", overflowY: "scroll", padding: "12px 12px 0 16px" },
  unseen: { position: "absolute", width: "1px", height: "1px", margin: 0, overflow: "hidden", clipPath: "inset(50%)" },
});

export function Pane(): ReactElement {
  const styles = useStyles();
  const look = useHostLook();
  return (
    <FluentProvider theme={look.theme}>
      <LookContext.Provider value={look}>
        <div
          className={styles.pane}
          style={{ colorScheme: look.scheme, background: look.theme.colorNeutralBackground1 }}
        >
          <main className={styles.page}>
            <h1 className={styles.unseen}>Table Balancer</h1>
            <Toolbar />
            <Job />
            <Writing />
            <Setups />
            <Result />
            <Section title="Troubleshooting">
              <SelfTest />
            </Section>
          </main>
          <Footer />
        </div>
      </LookContext.Provider>
    </FluentProvider>
  );
}
