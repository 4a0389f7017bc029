import { createRoot } from "react-dom/client";
import { start } from "./actions/start";
import { Pane } from "./components/Pane";

/** Shows the task pane. Office must be ready. */
export function mountPane(element: HTMLElement): void {
  createRoot(element).render(<Pane />);
  start();
}
