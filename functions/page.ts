// The one page that Excel runs: it answers formulas for as long as the workbook is open, and shows the pane on demand.
import { calculate } from "./calculate";
import { whenShown } from "./visibility";

globalThis.tableBalancer = calculate;

const element = (id: string): HTMLElement => document.getElementById(id) as HTMLElement;

let opened = false;

async function openPane(): Promise<void> {
  if (opened) return;
  opened = true;
  try {
    const { mountPane } = await import(/* webpackChunkName: "pane" */ "../taskpane/mount");
    mountPane(element("pane"));
    element("notice").remove();
  } catch {
    opened = false;
    element("notice-text").textContent =
      "The pane could not be loaded. Check the connection and try again, or close and reopen the workbook.";
    element("notice-retry").hidden = false;
  }
}

element("notice-retry").addEventListener("click", openPane);
whenShown(openPane);
