import { api } from "../grid/univer";
import { onSwitch, parseSwitches, setSwitches, type Switches, switches } from "../switches";

/** Ties each of a form's menus to the switch of the same name. */
export function connectControls(form: HTMLFormElement): void {
  for (const menu of form.querySelectorAll("select")) {
    const name = menu.name as keyof Switches;
    const show = (): void => void (menu.value = String(switches[name]));
    show();
    onSwitch([name], show);
    menu.addEventListener("change", () => setSwitches(parseSwitches([[name, menu.value]])));
  }
}

export function followTheme(): void {
  const apply = (): void => {
    document.documentElement.dataset.theme = switches.theme;
    api.toggleDarkMode(switches.theme === "dark");
  };
  apply();
  onSwitch(["theme"], apply);
}
