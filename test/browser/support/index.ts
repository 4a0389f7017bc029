import { Sandbox, type SandboxOptions } from "./sandbox";

export { Sandbox } from "./sandbox";

/** Long enough to build and to unpack a browser on a slow machine. */
const OPENING_MS = 600_000;

/**
 * One sandbox for all the tests of a file or a `describe`. A test fails if the page asks for an address that is not
 * loopback, or has an uncaught error; one that expects either empties that list itself.
 */
export function useSandbox(options?: SandboxOptions): Sandbox {
  const sandbox = new Sandbox();
  beforeAll(() => sandbox.open(options), OPENING_MS);
  afterEach(() => {
    expect(sandbox.outsideRequests.splice(0)).toEqual([]);
    expect(sandbox.pageErrors.splice(0)).toEqual([]);
  });
  afterAll(() => sandbox.close());
  return sandbox;
}

/** Matches rows of cells whose numbers are right to seven decimals. */
export const near = (rows: unknown[][]) =>
  rows.map((row) => row.map((cell) => (typeof cell === "number" ? expect.closeTo(cell, 7) : cell)));
