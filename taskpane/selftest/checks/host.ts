import project from "../../../package.json";
import { engine } from "../../../functions/engine";
import { supports } from "../../excel/host";
import { type Check, failed, noted, passed } from "../finding";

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

const REPORTS_MS = 200;

/** The addresses that the page's policy has blocked since it loaded, in a browser that keeps a record of them. */
async function policyViolations(): Promise<string[]> {
  if (typeof ReportingObserver === "undefined") return [];
  const reports: Report[] = [];
  const observer = new ReportingObserver((found) => reports.push(...found), {
    types: ["csp-violation"],
    buffered: true,
  });
  observer.observe();
  await new Promise((resolve) => setTimeout(resolve, REPORTS_MS));
  observer.disconnect();
  return reports.map(({ body }) => String((body as { blockedURL?: string } | null)?.blockedURL));
}

export const officeScript: Check = {
  name: "Address of office.js",
  async run() {
    const hostsOf = (urls: string[]): string => [...new Set(urls.map((url) => new URL(url).host))].join(", ");
    const sources = [...document.querySelectorAll<HTMLScriptElement>("script[src], iframe[src]")].map(({ src }) => src);
    const loaded = hostsOf(sources.filter((url) => new URL(url).origin !== location.origin)) || "this site";
    const blocked = hostsOf((await policyViolations()).filter((url) => url.startsWith("http")));
    return blocked
      ? failed(`It came from ${loaded}, but the page's policy blocked ${blocked}.`)
      : passed(`It came from ${loaded}, and no request is known to have been blocked.`);
  },
};

/** Only a person can run the command, so this says when there is something to try. */
export const sideloading: Check = {
  name: "Sideloading",
  run: async () =>
    noted(
      location.hostname === "localhost"
        ? "The add-in is served from this machine. After npm stop and a restart, Excel should have lost it and no other."
        : "The add-in is not served by npm start, so npm stop leaves it alone.",
    ),
};
