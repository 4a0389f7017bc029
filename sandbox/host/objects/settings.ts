import { Collection } from "./collection";

/** What the add-in has saved in the workbook, each value as JSON text. */
export const settings = new Map<string, string>();

class Setting {
  readonly kind = "Setting";

  constructor(readonly Key: string) {}

  get _Id(): string {
    return this.Key;
  }

  get Value(): unknown {
    return JSON.parse(settings.get(this.Key) ?? "null");
  }

  set Value(value: unknown) {
    settings.set(this.Key, JSON.stringify(value ?? null));
  }

  Delete(): void {
    settings.delete(this.Key);
  }
}

export class Settings extends Collection<Setting> {
  readonly kind = "SettingCollection";

  items(): Setting[] {
    return [...settings.keys()].map((key) => new Setting(key));
  }

  GetItemOrNullObject(key: string): Setting | null {
    return settings.has(key) ? new Setting(key) : null;
  }

  Add(key: string, value: unknown): Setting {
    return Object.assign(new Setting(key), { Value: value });
  }
}
