import { fullAddress } from "../model/address";
import { fieldText } from "../model/references";
import { batch, rangeAt } from "./batch";
import { areaNamed, type FoundRange } from "./ranges";

/** The add-in's settings in this workbook. */
export const readSettings = (): Promise<{ key: string; value: unknown }[]> =>
  batch(async (context) => {
    const settings = context.workbook.settings.load("items/key, items/value");
    await context.sync();
    return settings.items.map(({ key, value }) => ({ key, value }));
  }, true);

/** Adds hidden names, which Excel keeps pointing at their cells, and then the setting that refers to them. */
export const store = (key: string, value: string, names: ReadonlyMap<string, FoundRange>): Promise<void> =>
  batch(async (context) => {
    for (const [name, { area, reference }] of names)
      context.workbook.names.add(name, reference ? `=${reference}` : rangeAt(context, area)).visible = false;
    context.workbook.settings.add(key, value);
    await context.sync();
  });

/** Removes a setting and its names, as far as they exist. */
export const discard = (key: string, names: readonly string[]): Promise<void> =>
  batch(async (context) => {
    const { workbook } = context;
    const items = [
      workbook.settings.getItemOrNullObject(key),
      ...names.map((name) => workbook.names.getItemOrNullObject(name)),
    ];
    await context.sync();
    for (const item of items) if (!item.isNullObject) item.delete();
    await context.sync();
  });

/** What a hidden name refers to now, as the text of a field. Null if that has been deleted. */
export const findName = (name: string): Promise<string | null> =>
  batch(async (context) => {
    const item = context.workbook.names.getItemOrNullObject(name).load("formula");
    await context.sync();
    const reference = item.isNullObject ? null : fieldText(item.formula);
    const area = reference ? null : await areaNamed(context, name);
    return reference ?? (area && fullAddress(area));
  });
