import type { Grid } from "../../src/cells/grid";
import type { Control } from "../../src/support/pace";
import { explain } from "./faults";
import { holdLock } from "./lifeline";
import { buffersOf, type FromWorker, type ToWorker } from "./protocol";
import { perform } from "./tasks";

const send = (message: FromWorker, transfer: Transferable[] = []): void => postMessage(message, { transfer });

let cancelling = new AbortController();

addEventListener("message", async ({ data }: MessageEvent<ToWorker>) => {
  if (data.kind === "cancel") return cancelling.abort();
  cancelling = new AbortController();
  try {
    const control: Control = {
      signal: cancelling.signal,
      onProgress: (progress) => send({ kind: "progress", progress }),
    };
    const result = await perform(data, control, true);
    send({ kind: "done", result }, data.kind === "formula" ? buffersOf([result as Grid]) : []);
  } catch (error) {
    const { code, message, detail } = explain(error);
    send({ kind: "failed", code, message, detail });
  }
});

void holdLock().then((lock) => send({ kind: "ready", lock }));
