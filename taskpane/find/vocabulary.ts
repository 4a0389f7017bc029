import { keyOf } from "../../src/cells/text";
import type { Variable } from "./view";

/** The variables of a joint heading such as Age*Sex, or the labels of a joint category. */
export const partsOf = (key: string): string[] => key.split("*").map((part) => part.trim());

/** The table's variables, by their labels and their names. */
export class Vocabulary {
  private readonly byLabel = new Map<string, Variable[]>();
  private readonly byName = new Map<string, Variable[]>();

  constructor(variables: readonly Variable[]) {
    const add = (map: Map<string, Variable[]>, key: string, variable: Variable): void =>
      void (key && (map.get(key)?.push(variable) ?? map.set(key, [variable])));
    for (const variable of variables) {
      add(this.byName, keyOf(variable.name), variable);
      for (const key of variable.keys) add(this.byLabel, key, variable);
    }
  }

  having = (label: string): readonly Variable[] => this.byLabel.get(label) ?? [];

  /** The variable that a heading names or, for one such as Age*Sex, all of them. */
  named(heading: string): readonly Variable[] {
    const parts = this.byName.has(heading) ? [heading] : partsOf(heading);
    const named = parts.flatMap((part) => this.byName.get(part)?.[0] ?? []);
    return named.length === parts.length ? named : [];
  }

  /** The variable's name and the answer in a label such as "Sex: F" or "Sex_F". The name is "" in any other. */
  split(label: string): [name: string, answer: string] {
    if (!this.byLabel.has(label) && !this.byName.has(label))
      for (const { index } of label.matchAll(/[:_]/g)) {
        const name = label.slice(0, index).trim();
        if (this.named(name).length > 0) return [name, label.slice(index + 1).trim()];
      }
    return ["", label];
  }

  knows = (label: string): boolean => partsOf(this.split(label)[1]).every((part) => this.byLabel.has(part));
}
