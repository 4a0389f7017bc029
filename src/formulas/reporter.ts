import { previewOf } from "../cells/compile/views";
import { TableError } from "../messages/errors";
import { prepare } from "../problem/prepare";
import { Pace } from "../support/pace";
import type { Family, Reporter } from "./family";
import { outlineOf } from "./results/outline";
import { reportOf } from "./results/report";
import { located, solveCall } from "./solving";

/** The preview and the report of a formula that balances one table. */
export const reporterOf = (family: Family, name: string): Reporter => ({
  async preview(call) {
    const pace = new Pace();
    const chosen = await family.choose?.(call, pace);
    if (chosen?.questions.length) return previewOf(chosen);
    try {
      const reading = await family.read(call, pace);
      await located(reading, () => prepare(reading.problem, reading.settings, reading.names));
      return { ...reading.preview(), outline: outlineOf(reading) };
    } catch (error) {
      const fault = error instanceof TableError && error.detail.diagnostic;
      if (!chosen || !fault) throw error;
      return { ...previewOf(chosen), fault };
    }
  },
  report: async (call, control) => reportOf(await solveCall(family, name, call, control), new Pace(control)),
});
