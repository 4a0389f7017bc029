import project from "../../../package.json";
import { engine } from "../../../functions/engine";
import { supports } from "../../excel/host";
import { type Check, noted, passed } from "../finding";

const SETS = ["ExcelApi", "CustomFunctionsRuntime", "SharedRuntime"];
const HIGHEST_TRIED = 40;

function highestVersion(set: string): string {
  for (let minor = HIGHEST_TRIED; minor > 0; minor--)
    if (Office.context.requirements.isSetSupported(set, `1.${minor}`)) return `${set} 1.${minor}`;
  return `no ${set}`;
}

async function calculationSettings(): Promise<string> {
  const hasMark = supports("1.11");
  const application = await Excel.run(async (context) =>
    context.application.load(hasMark ? "calculationMode, decimalSeparator" : "calculationMode"),
  );
  return `calculation ${application.calculationMode}, decimal mark ${hasMark ? `"${application.decimalSeparator}"` : "unknown"}`;
}

export const excel: Check = {
  name: "Excel",
  async run() {
    const { diagnostics, displayLanguage, contentLanguage } = Office.context;
    const facts = [
      `${diagnostics?.platform} ${diagnostics?.version}`,
      `add-in ${project.version}`,
      SETS.map(highestVersion).join(", "),
      `languages ${displayLanguage} and ${contentLanguage}`,
      await calculationSettings().catch(() => "its settings could not be read"),
      navigator.userAgent,
    ];
    return noted(facts.join("; "));
  },
};

export const engineParts: Check = {
  name: "Worker, WebAssembly and SIMD",
  async run() {
    const { worker, webAssembly, simd } = await engine.describe();
    const lacking = [!worker && "worker", !webAssembly && "WebAssembly", !simd && "SIMD"].filter(Boolean);
    return lacking.length === 0 ? passed("All three start.") : noted(`Running without: ${lacking.join(", ")}.`);
  },
};
