import type { Rule } from "../subjects";
import type { None, Say } from "./say";

/** Faults that only a program can make. `field` is the path of the value at fault, such as `margins[1].target`. */
export const library = {
  problemIncomplete: (_: None): string => "A problem needs three arrays: shape, values and margins.",

  badShape: ({ shape }: { shape: readonly number[] }): string =>
    `shape is [${shape.join(", ")}]. Give each variable's number of categories, 1 or more.`,

  marginIncomplete: ({ field }: { field: string }): string => `${field} needs two arrays: axes and target.`,

  badAxes: ({ field, axes, variables }: { field: string; axes: readonly number[]; variables: number }): string =>
    `${field}.axes is [${axes.join(", ")}]. Give distinct axes from 0 to ${variables - 1}.`,

  badCategory: ({ field, value, categories }: { field: string; value: number; categories: number }): string =>
    `${field} is ${value}. Give a category from 0 to ${categories - 1}.`,

  notAnArray: ({ field, length }: { field: string; length: number }): string =>
    `${field} must be an array of ${length} entries.`,

  wrongLength: ({ field, found, length }: { field: string; found: number; length: number }): string =>
    `${field} has ${found} entries, but the shape calls for ${length}.`,

  combinationsUnlisted: ({ axes }: { axes: readonly number[] }): string =>
    `The totals over axes ${axes.join(", ")} must list the combination of every cell, and each only once.`,

  unknownField: ({ owner, name, known }: { owner: string | null; name: string; known: readonly string[] }): string =>
    `${owner ?? "The problem"} has no field "${name}". Its fields are ${known.join(", ")}.`,

  groupsWithAxes: ({ field }: { field: string }): string =>
    `${field} has groups, which say by themselves what each total sums. Give it axes: [] and no coordinates.`,

  badCoefficient: ({ field }: { field: string }): string => `${field} must be a number from -1E100 to 1E100.`,

  unknownSetting: ({ name, known }: { name: string; known: readonly string[] }): string =>
    `There is no option "${name}". The options are ${known.join(", ")}.`,

  badSetting: ({ name, value, rule }: { name: string; value: string; rule: Rule }, say: Say): string =>
    `${name} is ${value}; it must be ${say.rule(rule)}.`,

  badAccuracy: ({ value }: { value: number }): string => `accuracy is ${value}; it must be at least 0 and below 1.`,

  functionNotANumber: ({ step }: { step: number }): string =>
    `The function or its gradient is not a number at step ${step}. Check the start and the block minimiser.`,
};
