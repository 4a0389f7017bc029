// The one page that Excel runs: it answers formulas for as long as the workbook is open, and shows the pane on demand.
import { calculate } from "./calculate";
import { whenShown } from "./visibility";

globalThis.tableBalancer = calculate;

const element = (id: string): HTMLElement => document.getElementById(id) as HTMLElement;

const say = (text: string): void => void (element("notice-text").textContent = text);

let opened = false;

async function openPane(): Promise<void> {
  if (opened) return;
  // An administrator may open the address in a browser, to see whether it is being served.
  if (!Office.context.host)
    return say("Table Balancer is here, but it runs only inside Excel. Load its manifest.xml there.");
  opened = true;
  try {
    const { mountPane } = await import(/* webpackChunkName: "pane" */ "../taskpane/mount");
    mountPane(element("pane"));
    element("notice").remove();
  } catch {
    opened = false;
    say("The pane could not be loaded. Check the connection and try again, or close and reopen the workbook.");
    element("notice-retry").hidden = false;
  }
}

element("notice-retry").addEventListener("click", openPane);
whenShown(openPane);
