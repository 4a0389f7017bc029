import { toGrid } from "../src/cells/convert";
import type { Value } from "../src/cells/grid";
import { asTyped } from "./arguments";
import { decimalMarkFor } from "./decimal-mark";
import { engine } from "./engine";
import { explain } from "./engine/faults";
import { rowsForExcel } from "./result-size";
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
    const call = { name, args, addresses: typed.addresses, decimalMark: await decimalMarkFor(args) };
    return rowsForExcel(await engine.formula(call, { signal: cancelling.signal }));
  } catch (error) {
    const { code, message } = explain(error);
    const { invalidValue, notAvailable } = CustomFunctions.ErrorCode;
    throw new CustomFunctions.Error(code === "#N/A" ? notAvailable : invalidValue, message);
  }
}
