import type { Voice } from "../../src/messages/voice";
import { optionLabel } from "./fields";
import { type Form, totalsLabel } from "./form";

/** Messages in the pane speak of its fields and buttons. */
export const voiceOf = ({ form, decimalMark }: { form: Form; decimalMark: string }): Voice => ({
  decimalMark,
  pane: {
    fieldOf: (option) => optionLabel(option, form.kind),
    // Blank fields are left out of the arguments.
    totalsField: (argument) =>
      totalsLabel(form.kind, form.totals.flatMap((text, index) => (text.trim() ? index : []))[argument - 1] ?? 0),
    isTwoWay: form.kind === "two-way",
  },
});
