// office.js sends all the results that are ready in one message. If that is over 5 MB Excel refuses it, and office.js
// sends the same message again until it gives up, leaving the cells #BUSY!. So a result waits until there is room.
import { MAX_FORMULA_BYTES } from "./result-size";

/** What office.js puts around each result. */
const ENVELOPE_BYTES = 50;
/** office.js tries a failed message again after half a second, so one that is not seen again by then has arrived. */
const QUIET_MS = 750;
/** How long a result keeps its room if it is not seen to go. office.js drops one after a minute. */
const PATIENCE_MS = { ifOthersWereSeen: 60_000, ifNoneWas: 5000 };

interface Waiting {
  readonly bytes: number;
  readonly go: () => void;
}

const waiting = new Set<Waiting>();
let bytesUnderWay = 0;
let hasSeenSending = false;

function admit(): void {
  for (const result of waiting) {
    if (bytesUnderWay > 0 && bytesUnderWay + result.bytes > MAX_FORMULA_BYTES) continue;
    waiting.delete(result);
    bytesUnderWay += result.bytes;
    result.go();
  }
}

/** office.js does not say when it sends a result, but it turns it into JSON to do so, and that calls `toJSON`. */
function whenSent(rows: unknown[], done: () => void): void {
  let isDone = false;
  const finish = (): void => {
    if (!isDone) done();
    isDone = true;
  };
  let timer = setTimeout(finish, hasSeenSending ? PATIENCE_MS.ifOthersWereSeen : PATIENCE_MS.ifNoneWas);
  const toJSON = (): unknown[] => {
    hasSeenSending = true;
    clearTimeout(timer);
    timer = setTimeout(finish, QUIET_MS);
    return rows;
  };
  Object.defineProperty(rows, "toJSON", { value: toJSON });
}

/** Resolves when a result of at most `size` bytes may be returned to Excel. Rejects if cancelled while it waits. */
export function inTurn<Rows extends unknown[]>(rows: Rows, size: number, signal: AbortSignal): Promise<Rows> {
  return new Promise((resolve, reject) => {
    if (signal.aborted) return reject(signal.reason);
    const bytes = size + ENVELOPE_BYTES;
    const go = (): void => {
      whenSent(rows, () => {
        bytesUnderWay -= bytes;
        admit();
      });
      resolve(rows);
    };
    const result = { bytes, go };
    signal.addEventListener("abort", () => waiting.delete(result) && reject(signal.reason));
    waiting.add(result);
    admit();
  });
}
