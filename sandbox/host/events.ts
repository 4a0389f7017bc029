import { formatArea } from "../grid/address";
import { onEdit, onSelection, onShift } from "../grid/changes";
import { selectedRegions } from "../grid/sheets";
import { api, book } from "../grid/univer";
import { onSwitch, switches } from "../switches";
import { CATEGORY, EVENT, raise, sendMessage } from "./channel";

/** The message type of each event of a sheet, by the name under which office.js registers it. */
const SHEET_EVENTS = { DataChanged: 10, Activated: 11, Added: 13, SelectionChanged: 14, Deleted: 15, Calculated: 16 };
const VISIBILITY_CHANGED = 65_539;

/** office.js drops the events that nobody listens to, so registering needs no record. */
export const eventRegistrations = Object.fromEntries(
  Object.keys(SHEET_EVENTS).flatMap((name) =>
    [`_Register${name}Event`, `_Unregister${name}Event`].map((method) => [method, () => {}]),
  ),
);

function announce(name: keyof typeof SHEET_EVENTS, worksheetId: string, details: object = {}): void {
  const json = JSON.stringify({ worksheetId, source: "Local", ...details });
  for (const target of [worksheetId, "Workbook"]) sendMessage(CATEGORY.workbook, SHEET_EVENTS[name], target, json);
}

function watchSelection(): void {
  let last = "";
  const check = (): void => {
    const sheetId = book.getActiveSheet().getSheetId();
    const address = selectedRegions()
      .map(({ area }) => formatArea(area))
      .join(",");
    if (last === sheetId + address) return;
    if (!last.startsWith(sheetId)) announce("Activated", sheetId);
    last = sheetId + address;
    announce("SelectionChanged", sheetId, { address });
    raise(EVENT.selectionChanged);
  };
  onSelection(check);
}

/** Passes what happens in the grid on to the add-in. */
export function forwardEvents(): void {
  watchSelection();
  onEdit((sheetId, area) => announce("DataChanged", sheetId, { address: formatArea(area), changeType: "RangeEdited" }));
  onShift(({ sheetId, area, line, change }) =>
    announce("DataChanged", sheetId, { address: formatArea(area), changeType: line + change }),
  );
  api.addEvent(api.Event.SheetCreated, ({ worksheet }) => announce("Added", worksheet.getSheetId()));
  api.addEvent(api.Event.SheetDeleted, ({ sheetId }) => announce("Deleted", sheetId));
  api.getFormula().calculationResultApplied(({ unitData }) => {
    for (const sheets of Object.values(unitData))
      for (const id of Object.keys(sheets ?? {})) announce("Calculated", id);
  });
  onSwitch(["paneVisible"], () => {
    const visibility = switches.paneVisible ? "Visible" : "Hidden";
    sendMessage(CATEGORY.workbook, VISIBILITY_CHANGED, "", JSON.stringify({ visibility }));
  });
}
