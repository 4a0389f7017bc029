import { onEdit, onSelectionChanged } from "../excel/events";
import { decimalMark } from "../excel/host";
import { selectedArea } from "../excel/ranges";
import { followSelection } from "./choosing";
import { followEdit } from "./following";
import { complain } from "./perform";
import { rereadSoon } from "./reading";
import { loadShelf } from "./remembering";
import { current, update } from "./store";

function selectionChanged(): void {
  const { work, reading, following } = current();
  if (work) return;
  void followSelection();
  void selectedArea()
    .catch(() => null)
    .then((selection) => update({ selection }));
  // Mending a cell ends with Enter, which moves the selection.
  if (reading?.isFault && !following) rereadSoon();
}

/** Learns what the pane needs of this workbook. Each part is worth having without the others. */
export function start(): void {
  const parts = [
    decimalMark()
      .then((mark) => update({ decimalMark: mark }))
      .then(followSelection),
    onSelectionChanged(selectionChanged),
    onEdit(followEdit),
    loadShelf(),
  ];
  for (const part of parts) part.catch(complain);
}
