export type Theme = "light" | "dark";

/** The ways in which one Excel differs from another. docs/sandbox.md describes each. */
export interface Switches {
  blanks: "null" | "zero" | "text";
  parameterAddresses: boolean;
  functions: "working" | "unregistered" | "silent";
  /** The most cells that a formula's arguments may hold before it gives #CALC!; 0 is no limit. */
  formulaCellLimit: number;
  /** The most bytes in one request, response or function call. */
  payloadLimit: number;
  excelApi: string;
  decimalSeparator: "." | ",";
  theme: Theme;
  paneVisible: boolean;
  /** What a leading apostrophe does to written text: protects it, stays in it, or (like the format "@") nothing. */
  apostrophe: "protects" | "stays" | "ignored";
  /** Whether the user is in a cell's editor. */
  editing: boolean;
  /** Milliseconds that each batch takes. */
  latency: number;
}

export const DEFAULT_SWITCHES: Readonly<Switches> = {
  blanks: "null",
  parameterAddresses: true,
  functions: "working",
  formulaCellLimit: 0,
  payloadLimit: 5 * 1024 * 1024,
  excelApi: "1.13",
  decimalSeparator: ".",
  theme: "light",
  paneVisible: true,
  apostrophe: "protects",
  editing: false,
  latency: 0,
};

export const switches: Switches = { ...DEFAULT_SWITCHES };

const listeners: { names: (keyof Switches)[]; listener: () => void }[] = [];

export function onSwitch(names: (keyof Switches)[], listener: () => void): void {
  listeners.push({ names, listener });
}

export function setSwitches(wanted: Partial<Switches>): void {
  const before = { ...switches };
  Object.assign(switches, wanted);
  for (const { names, listener } of listeners) if (names.some((name) => before[name] !== switches[name])) listener();
}

/** Reads switches from text, as in `?blanks=zero&latency=200`. Other names are ignored. */
export function parseSwitches(entries: Iterable<[string, string]>): Partial<Switches> {
  const parsed: Record<string, unknown> = {};
  for (const [name, text] of entries) {
    const type = typeof DEFAULT_SWITCHES[name as keyof Switches];
    if (type === "string") parsed[name] = text;
    else if (type === "number") parsed[name] = Number(text) || 0;
    else if (type === "boolean") parsed[name] = text !== "false";
  }
  return parsed;
}
