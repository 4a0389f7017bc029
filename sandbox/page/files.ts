import { CODE_PAGES } from "../files/csv/code-pages";
import { Refusal } from "../files/limits";
import type { TextChoices } from "../files/workbook";
import { hideNotice, showNotice } from "./notice";
import { download, openFile, type Report } from "./workbook/transfer";
import { watchForChanges } from "./workbook/unsaved";

const field = document.getElementById("open") as HTMLInputElement;
const button = document.getElementById("download") as HTMLButtonElement;

const GUESSES: Record<keyof TextChoices, { sentence: string; options: string[][] }> = {
  encoding: {
    sentence: "The file does not name its alphabet. If letters look wrong, choose another: ",
    options: CODE_PAGES.map(({ encoding, label }) => [label, encoding]),
  },
  decimalMark: {
    sentence: "Its numbers can be read in two ways, so check them. The decimal mark was taken to be ",
    options: [
      ["a point: 1,234 is over a thousand", "."],
      ["a comma: 1.234 is over a thousand", ","],
    ],
  },
};

const MOST_LISTED = 4;

function listed(sentence: string, addresses: string[] = []): string[] {
  const more =
    addresses.length > MOST_LISTED ? ` and ${(addresses.length - MOST_LISTED).toLocaleString("en")} more` : "";
  return addresses.length > 0 ? [`${sentence}: ${addresses.slice(0, MOST_LISTED).join(", ")}${more}.`] : [];
}

const sentencesOf = ({ asValues, leftOut, uncalculated, different, remarks }: Report): string[] => [
  ...listed(
    "The add-in's formulas are saved as values, so that any spreadsheet shows them, each with a note",
    asValues,
  ),
  ...(leftOut.length > 0 ? [`Not carried over from the original file: ${leftOut.join(", ")}.`] : []),
  ...listed("Formulas that the grid cannot calculate are replaced by their saved values", uncalculated),
  ...listed("Check these formulas, whose results here are not the ones saved in the file", different),
  ...remarks,
];

/** A menu for each thing that was guessed, which opens the file again. */
function guessMenus(file: File, guesses: TextChoices): Node[] {
  return Object.entries(guesses).map(([key, guess]) => {
    const { sentence, options } = GUESSES[key as keyof TextChoices];
    const [label, menu] = [document.createElement("label"), document.createElement("select")];
    menu.append(...options.map(([text, value]) => new Option(text, value, false, value === guess)));
    menu.addEventListener("change", () => open(file, { ...guesses, [key]: menu.value }));
    label.append(sentence, menu);
    return label;
  });
}

let queue = Promise.resolve();

/** Runs one task at a time, saying what it is doing and, if it fails, why. */
function attempt(doing: string, failed: string, task: () => Promise<void>): void {
  queue = queue.then(async () => {
    showNotice("status", doing);
    await task().catch((error: Error) => {
      showNotice("alert", failed, error.message);
      if (!(error instanceof Refusal)) reportError(error);
    });
  });
}

function open(file: File, choices?: TextChoices): void {
  attempt(`Opening ${file.name}…`, `${file.name} was not opened.`, async () => {
    const report = await openFile(file, choices);
    if (!report) return hideNotice();
    showNotice("status", `Opened ${file.name}.`, ...sentencesOf(report), ...guessMenus(file, report.guesses));
  });
}

function acceptDrops(target: Window): void {
  const take = (event: DragEvent): void => {
    if (!event.dataTransfer?.types.includes("Files")) return;
    event.preventDefault();
    event.stopPropagation();
    if (event.type !== "drop") return;
    const { files } = event.dataTransfer;
    // A copy, because a file that was dropped on the pane cannot be read once the pane has reloaded.
    if (files.length === 1) open(new File([files[0]], files[0].name));
    else showNotice("alert", "Nothing was opened.", "Drop one file at a time.");
  };
  for (const type of ["dragover", "drop"] as const) target.addEventListener(type, take, true);
}

/** Makes "Open a file", dropping a file and "Download" work. */
export function connectFiles(addinFunctions: string[]): void {
  watchForChanges();
  field.addEventListener("change", () => {
    if (field.files?.length) open(field.files[0]);
    // Otherwise choosing the same file again would do nothing.
    field.value = "";
  });
  button.addEventListener("click", () =>
    attempt("Preparing the download…", "Nothing was downloaded.", async () => {
      const report = await download(addinFunctions);
      showNotice("status", `Downloaded ${report.name}.`, ...sentencesOf(report));
    }),
  );
  acceptDrops(window);
  const frame = document.querySelector("iframe") as HTMLIFrameElement;
  frame.addEventListener("load", () => acceptDrops(frame.contentWindow as Window));
  field.disabled = button.disabled = false;
}
