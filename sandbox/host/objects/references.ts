import type { HostObject } from "../members";

/** The objects that office.js has asked to keep from one batch to the next, by reference id. */
export const kept = new Map<string, HostObject>();

let lastId = 0;

export abstract class Keepable implements HostObject {
  abstract readonly kind: string;
  readonly _ReferenceId = `reference-${++lastId}`;

  _KeepReference(): void {
    kept.set(this._ReferenceId, this);
  }
}
