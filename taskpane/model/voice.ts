import type { Voice } from "../../src/messages/voice";
import { optionLabel } from "./fields";
import type { Form } from "./form";

/** Messages in the pane speak of its fields and buttons. */
export const voiceOf = ({ form, decimalMark }: { form: Form; decimalMark: string }): Voice => ({
  decimalMark,
  pane: { fieldOf: optionLabel, isTwoWay: form.kind === "two-way" },
});
