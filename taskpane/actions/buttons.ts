import type { Remark } from "../model/mends";
import { editForm } from "./editing";
import { showing } from "./perform";
import { rereadSoon } from "./reading";
import type { Action } from "./store";

/** A button for each way to mend what a remark says, which goes on to `next`, and one that selects its cell. */
export function buttonsFor({ mends = [], cell }: Omit<Remark, "text">, next = (): unknown => rereadSoon(0)): Action[] {
  const mending = mends.map(({ label, edit }) => ({
    label,
    run: (): void => {
      editForm(edit);
      next();
    },
  }));
  return [...mending, ...showing(cell)];
}
