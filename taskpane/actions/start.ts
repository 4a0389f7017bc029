import { decimalMark, onSelectionChanged } from "../excel/host";
import { followSelection } from "./choosing";
import { complain } from "./perform";
import { rereadSoon } from "./reading";
import { loadShelf } from "./remembering";
import { current, update } from "./store";

function selectionChanged(): void {
  const { work, reading, following } = current();
  if (work) return;
  void followSelection();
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
    loadShelf(),
  ];
  for (const part of parts) part.catch(complain);
}
