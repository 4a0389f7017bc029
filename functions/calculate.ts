import { toGrid } from "../src/cells/convert";
import type { Value } from "../src/cells/grid";
import { wordError } from "../src/messages/errors";
import { asTyped } from "./arguments";
import { decimalMark, decimalMarkFor } from "./decimal-mark";
import { inTurn } from "./delivery";
import { engine } from "./engine";
import { explain } from "./engine/faults";
import { bytesToSend, rowsForExcel } from "./result-size";
import { tellWatchers } from "./watch";

/** Answers one call of a worksheet function. `received` is what Excel passed, with the invocation last. */
export async function calculate(name: string, received: unknown[]): Promise<Value[][]> {
  const invocation = received[received.length - 1] as CustomFunctions.CancelableInvocation;
  const watched = { name, args: received.slice(0, -1), invocation };
  const cancelling = new AbortController();
  invocation.onCanceled = () => {
    cancelling.abort();
    tellWatchers({ ...watched, cancelled: true });
  };
  tellWatchers(watched);
  try {
    const typed = asTyped(name, watched.args, invocation.parameterAddresses ?? []);
    const args = typed.args.map((argument) => toGrid(argument));
    // A check puts numbers in its sentences.
    const mark = await (name.endsWith(".CHECK") ? decimalMark() : decimalMarkFor(args));
    const call = { name, args, addresses: typed.addresses, decimalMark: mark };
    const rows = rowsForExcel(await engine.formula(call, { signal: cancelling.signal }));
    return await inTurn(rows, bytesToSend(rows), cancelling.signal);
  } catch (error) {
    const fault = explain(error);
    const message = wordError(fault, { decimalMark: cancelling.signal.aborted ? undefined : await decimalMark() });
    const { invalidValue, notAvailable } = CustomFunctions.ErrorCode;
    throw new CustomFunctions.Error(fault.code === "#N/A" ? notAvailable : invalidValue, message);
  }
}
