/** A refusal, with the code that Excel's API would give. */
export class HostError extends Error {
  constructor(
    readonly code: string,
    message: string,
  ) {
    super(message);
  }
}

export function refuse(code: string, message: string): never {
  throw new HostError(code, message);
}

export const invalid = (message: string): never => refuse("InvalidArgument", message);

export const missing = (what: string): never => refuse("ItemNotFound", `There is no ${what}.`);
