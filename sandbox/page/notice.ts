const notice = document.getElementById("notice") as HTMLElement;
const text = notice.querySelector("div") as HTMLElement;

notice.querySelector("button")?.addEventListener("click", () => (notice.hidden = true));

/** Shows a heading and paragraphs above the grid. Strings are shown as text, whatever is in them. */
export function showNotice(role: "status" | "alert", heading: string, ...paragraphs: (string | Node)[]): void {
  const element = (tag: string, content: string | Node): HTMLElement => {
    const made = document.createElement(tag);
    made.append(content);
    return made;
  };
  notice.hidden = false;
  text.setAttribute("role", role);
  text.replaceChildren(element("strong", heading), ...paragraphs.map((paragraph) => element("p", paragraph)));
}

export const hideNotice = (): void => void (notice.hidden = true);
