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
