/** office.js expects COM arrays from its host. */
export interface SafeArray {
  toArray(): unknown[];
}

export type EventHandler = (id: number, payload: SafeArray) => void;

export const safeArray = (items: unknown[]): SafeArray => ({ toArray: () => items });

export const EVENT = { selectionChanged: 2, message: 33 };

export const CATEGORY = { functions: 1, workbook: 65_536 };

/** The handlers that the add-in's page has registered, by event id. */
export const handlers = new Map<number, EventHandler>();

export function raise(event: number, payload: unknown[] = []): void {
  const handler = handlers.get(event);
  setTimeout(() => handler === handlers.get(event) && handler?.(event, safeArray(payload)));
}

export function sendMessage(category: number, type: number, target: string, json: string): void {
  raise(EVENT.message, [[category, type, target, json, "", false]]);
}

export const byteLength = (text: string): number => new Blob([text]).size;
