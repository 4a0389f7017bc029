import { explain } from "./faults";
import { holdLock } from "./lifeline";
import type { FromWorker, ToWorker } from "./protocol";
import { perform } from "./tasks";

const send = (message: FromWorker): void => postMessage(message);

let cancelling = new AbortController();

addEventListener("message", async ({ data }: MessageEvent<ToWorker>) => {
  if (data.kind === "cancel") return cancelling.abort();
  cancelling = new AbortController();
  try {
    const result = await perform(data, {
      signal: cancelling.signal,
      onProgress: (progress) => send({ kind: "progress", progress }),
    });
    // Copied and not transferred: the solve is kept for the next formula on the same arguments.
    send({ kind: "done", result });
  } catch (error) {
    const { code, message, detail } = explain(error);
    send({ kind: "failed", code, message, detail });
  }
});

void holdLock().then((lock) => send({ kind: "ready", lock }));
