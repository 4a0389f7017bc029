import { onLoading } from "../formulas/invocations";
import { createExternal } from "../host/external";
import { kept } from "../host/objects/references";
import { onSwitch, switches } from "../switches";

const frame = document.querySelector("iframe") as HTMLIFrameElement;

/** Starts the add-in, or starts it again as reopening the workbook would. */
export function loadPane(): void {
  onLoading();
  frame.src = "addin/taskpane.html";
}

const loaded = (): Promise<unknown> =>
  new Promise((resolve) => frame.addEventListener("load", resolve, { once: true }));

/** Stops the add-in, so that nothing that it is doing reaches the next workbook, and starts it afresh after `change`. */
export async function withPaneClosed(change: () => void): Promise<void> {
  onLoading();
  frame.src = "about:blank";
  await loaded();
  try {
    change();
  } finally {
    loadPane();
  }
  await loaded();
}

export function connectPane(): void {
  // connect.js calls this from the add-in's page.
  Object.assign(window, {
    connectAddin(): object {
      onLoading();
      kept.clear();
      return createExternal();
    },
  });
  const show = (): void => void ((frame.parentElement as HTMLElement).hidden = !switches.paneVisible);
  show();
  onSwitch(["paneVisible"], show);
  // office.js reads these once, as it starts.
  onSwitch(["theme", "excelApi", "decimalSeparator"], loadPane);
  loadPane();
}
