import { byteLength, CATEGORY, sendMessage } from "../host/channel";
import { switches } from "../switches";
import type { Payload } from "./arguments";
import { asBasicValue } from "./data-types";
import type { Declaration } from "./metadata";
import { readReply, type Reply, type Result } from "./results";

const MESSAGE = { invoke: 1000, cancel: 1001 };
const FLAG = { cancelable: 1, errorsAsArguments: 4, dataTypesAsArguments: 8 };

interface Pending {
  readonly declaration: Declaration;
  readonly json: string;
  readonly deliver: (result: Result) => void;
}

const pending = new Map<number, Pending>();
let lastId = 0;
let isReady = false;

/** How many calls have been sent to the add-in, and how many cancelled. */
export const counts = { invoked: 0, cancelled: 0 };

const isTooLarge = (json: string): boolean =>
  byteLength(json) > switches.payloadLimit &&
  byteLength(JSON.stringify(JSON.parse(json), asBasicValue)) > switches.payloadLimit;

/** A call that is too large is never answered, as in Excel on the web. */
function send({ json }: Pending): void {
  if (!isReady || switches.functions === "silent" || isTooLarge(json)) return;
  counts.invoked++;
  sendMessage(CATEGORY.functions, MESSAGE.invoke, "", json);
}

/** Calls one of the add-in's functions from the cell at `address`. Returns a way to cancel the call. */
export function invoke(
  declaration: Declaration,
  payload: Payload,
  address: string,
  deliver: Pending["deliver"],
): () => void {
  const id = ++lastId;
  const { options = {}, allowErrorForDataTypeAny, allowCustomDataForDataTypeAny } = declaration;
  const flags =
    (options.cancelable ? FLAG.cancelable : 0) |
    (allowErrorForDataTypeAny ? FLAG.errorsAsArguments : 0) |
    (allowCustomDataForDataTypeAny ? FLAG.dataTypesAsArguments : 0);
  const caller = options.requiresAddress ? address : null;
  const json = JSON.stringify([id, declaration.id, payload.values, caller, flags, payload.addresses]);
  const call = { declaration, json, deliver };
  pending.set(id, call);
  send(call);
  return () => {
    if (!pending.delete(id) || !options.cancelable) return;
    counts.cancelled++;
    sendMessage(CATEGORY.functions, MESSAGE.cancel, "", JSON.stringify({ invocationId: id }));
  };
}

export function onResults(replies: Reply[]): void {
  for (const reply of replies) {
    const call = pending.get(reply[0]);
    pending.delete(reply[0]);
    call?.deliver(readReply(reply, call.declaration));
  }
}

/** The add-in's page is loading, and takes no calls until `onReady`. */
export function onLoading(): void {
  isReady = false;
}

export function onReady(): void {
  isReady = true;
  pending.forEach(send);
}

export const functionsAreReady = (): boolean => isReady;
