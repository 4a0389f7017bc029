import { pause } from "../grid/calculation";
import { book } from "../grid/univer";
import { switches } from "../switches";
import { type Request, runBatch } from "./batch";
import { byteLength, type EventHandler, handlers, type SafeArray, safeArray } from "./channel";
import { createContext } from "./context";

const RICH_API_CALL = 93;
const STATUS = { ok: 0, unsupported: 5000, requestTooLarge: 5103, responseTooLarge: 5104 };

/** A request's parts, of which only the body and the flags matter here. */
type Message = [
  customData: string,
  verb: string,
  path: string,
  headers: string[],
  body: string,
  permission: number,
  flags: number,
];

const WAITS_FOR_CELL_EDIT = 64;

/** The size of one batch, and how it failed if it did. */
export interface Traffic {
  readonly requestBytes: number;
  readonly responseBytes: number;
  readonly error: string | null;
}

export const traffic: Traffic[] = [];

const isEditing = (): boolean => switches.editing || book.isCellEditing();

async function respond(request: Request, flags: number): Promise<object> {
  const usesWorkbook = Object.values(request.ObjectPaths).some((path) => !path.Name?.startsWith("Microsoft."));
  if (!usesWorkbook) return runBatch(request);
  if (switches.latency > 0) await pause(switches.latency);
  while (flags & WAITS_FOR_CELL_EDIT && isEditing()) await pause(50);
  if (!isEditing()) return runBatch(request);
  return { Error: { Code: "InvalidOperationInCellEditMode", Message: "Excel is in cell-editing mode." } };
}

async function answer([, , , , body, , flags]: Message): Promise<unknown[]> {
  const requestBytes = byteLength(body);
  if (requestBytes > switches.payloadLimit) {
    traffic.push({ requestBytes, responseBytes: 0, error: "The request is too large." });
    return [STATUS.requestTooLarge];
  }
  const response: { Error?: { Message: string } } = await respond(JSON.parse(body), flags);
  const json = JSON.stringify(response);
  const responseBytes = byteLength(json);
  const fits = responseBytes <= switches.payloadLimit;
  traffic.push({
    requestBytes,
    responseBytes,
    error: fits ? (response.Error?.Message ?? null) : "The response is too large.",
  });
  return fits ? [STATUS.ok, [200, [], json]] : [STATUS.responseTooLarge];
}

/** The host as Excel for Windows presents it at `window.external`, for one load of the add-in's page. */
export function createExternal(): object {
  const context = createContext();
  handlers.clear();
  return {
    // The last field holds two flags: a shared runtime, and custom functions.
    GetHostInfo: () => "Excel$Win32$16.01$en-US$$$disableLogging$3",
    GetContext: () => context,
    Execute(id: number, [message]: [Message], done: (reply: SafeArray) => void): void {
      setTimeout(async () => done(safeArray(id === RICH_API_CALL ? await answer(message) : [STATUS.unsupported])));
    },
    RegisterEvent(id: number, _target: string, handler: EventHandler, done: (status: number) => void): void {
      handlers.set(id, handler);
      setTimeout(() => done(STATUS.ok));
    },
    UnregisterEvent(id: number, _target: string, done: (status: number) => void): void {
      handlers.delete(id);
      setTimeout(() => done(STATUS.ok));
    },
  };
}
