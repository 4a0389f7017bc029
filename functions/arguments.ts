import { SIGNATURES } from "./signatures";

export interface TypedArguments {
  readonly args: unknown[];
  readonly addresses: (string | null)[];
}

const isAbsent = (value: unknown): boolean => value === null || value === undefined;

/** Hosts differ in what they pass for a repeating parameter that was given nothing: null, [], [null] or [[[null]]]. */
function repetitions(repeated: unknown): unknown[] {
  const list = Array.isArray(repeated) ? repeated : [repeated];
  const holdsNothing = (value: unknown): boolean =>
    Array.isArray(value) ? value.length <= 1 && holdsNothing(value[0]) : isAbsent(value);
  return holdsNothing(list) ? [] : list;
}

/** Turns Excel's parameters back into the arguments as they were typed, each with its address if that is certain. */
export function asTyped(name: string, parameters: unknown[], addresses: readonly unknown[] = []): TypedArguments {
  const declared = SIGNATURES.find((signature) => signature.name === name)?.parameters ?? [];
  const repeatsAt = declared.findIndex(({ repeating }) => repeating);
  const args =
    repeatsAt < 0 ? [...parameters] : [...parameters.slice(0, repeatsAt), ...repetitions(parameters[repeatsAt])];
  const flat = addresses.flat();
  // A wrong address is worse than none, so those of repetitions count only if there is one for each.
  const certain = repeatsAt < 0 || flat.length === args.length ? flat : flat.slice(0, repeatsAt);
  while (args.length > 0 && isAbsent(args[args.length - 1])) args.pop();
  return {
    args,
    addresses: args.map((_, index) => {
      const address = certain[index];
      return typeof address === "string" && address !== "" ? address : null;
    }),
  };
}
