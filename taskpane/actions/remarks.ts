import { TableError } from "../../src/messages/errors";
import { messageOf, Refusal } from "../model/fault";
import { type Remark, remarkOn } from "../model/mends";
import type { Request } from "../model/run";
import { voiceOf } from "../model/voice";
import { current } from "./store";

/** What went wrong with a request, in the pane's words. */
export function remarkOnError(error: unknown, request?: Request): Remark {
  if (error instanceof Refusal) return { text: error.message, mends: error.mends, cell: error.area };
  const found = error instanceof TableError && error.detail.diagnostic;
  return found && request ? remarkOn(found, request, voiceOf(current())) : { text: messageOf(error) };
}
