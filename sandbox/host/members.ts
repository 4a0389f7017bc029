import { refuse } from "./errors";
import { checkRequirement } from "./requirements";

/**
 * An object of the API. Its members that start with a capital or an underscore are those that office.js may use,
 * under the names that it sends.
 */
export interface HostObject {
  /** The name of its class in office.js. */
  readonly kind: string;
  /** A collection's items. */
  items?(): HostObject[];
}

export interface Query {
  readonly Select?: string[];
  readonly Expand?: string[];
}

type Members = Record<string, unknown>;

const isPublic = (name: string): boolean => /^_?[A-Z]/.test(name);

const isObject = (value: unknown): value is HostObject =>
  typeof value === "object" && value !== null && "kind" in value;

const capitalised = (name: string): string => name[0].toUpperCase() + name.slice(1);

function membersOf(object: HostObject, name: string): Members {
  checkRequirement(`${object.kind}.${name}`);
  if (!isPublic(name) || !(name in object)) refuse("ApiNotFound", `The sandbox has no ${object.kind}.${name}.`);
  return object as unknown as Members;
}

export const get = (object: HostObject, name: string): unknown => membersOf(object, name)[name];

export function set(object: HostObject, name: string, value: unknown): void {
  membersOf(object, name)[name] = value;
}

/** An omitted argument travels as null, and becomes undefined again so that defaults apply. */
export const call = (object: HostObject, name: string, args: unknown[]): unknown =>
  Reflect.apply(
    get(object, name) as () => unknown,
    object,
    args.map((arg) => arg ?? undefined),
  );

/** What office.js needs to find an object again in a later batch. */
export function identify(object: HostObject): Members {
  const { Id, _Id, _ReferenceId } = object as unknown as Members;
  return { Id, _Id, _ReferenceId };
}

const namesOf = (object: object | null): string[] =>
  object ? [...Object.getOwnPropertyNames(object), ...namesOf(Object.getPrototypeOf(object))] : [];

/** The properties that a bare `load()` gives: all that this version has, but for other objects. */
function scalarsOf(object: HostObject): string[] {
  return namesOf(object).filter((name) => {
    try {
      const value = get(object, name);
      return typeof value !== "function" && !isObject(value);
    } catch {
      return false;
    }
  });
}

/** Answers `load`, whose paths look like "name" or "format/fill/color". */
export function load(object: HostObject, paths: string[]): Members {
  if (object.items)
    return {
      _Items: object.items().map((item) =>
        load(
          item,
          paths.filter((path) => path !== "items"),
        ),
      ),
    };
  const wanted = paths.length === 0 ? ["*"] : paths.filter((path) => path !== "isNullObject");
  const steps = wanted.flatMap((path) => (path === "*" ? scalarsOf(object) : path)).map((path) => path.split("/"));
  const loaded = identify(object);
  for (const first of new Set(steps.map(([name]) => name))) {
    const value = get(object, capitalised(first));
    const below = steps.filter(([name, next]) => name === first && next).map((path) => path.slice(1).join("/"));
    loaded[capitalised(first)] = isObject(value) ? load(value, below) : value;
  }
  return loaded;
}

/** Answers `set`, whose state may reach into other objects. */
export function update(object: HostObject, state: object): void {
  for (const [name, value] of Object.entries(state)) {
    if (typeof value === "object" && value !== null && !Array.isArray(value))
      update(get(object, capitalised(name)) as HostObject, value);
    else set(object, capitalised(name), value);
  }
}
