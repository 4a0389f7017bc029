import { existsSync, readFileSync, readdirSync, writeFileSync } from "node:fs";
import path from "node:path";
import { ROOT } from "../paths.mjs";

const PACKAGE_FOLDER = /^.*node_modules[\\/](@[^\\/]+[\\/])?[^\\/]+/;

function noticeOf(folder) {
  const { name, version, license, author } = JSON.parse(readFileSync(path.join(folder, "package.json"), "utf8"));
  const texts = readdirSync(folder, { withFileTypes: true })
    .filter((entry) => entry.isFile() && /^(licen[cs]e|notice|copying)/i.test(entry.name))
    .map((entry) => readFileSync(path.join(folder, entry.name), "utf8").trim());
  const credit = author ? `, by ${author.name ?? author}` : "";
  return {
    title: `${name} ${version} (${license ?? "see below"})${texts.length > 0 ? "" : credit}`,
    text: texts.join("\n\n") || "These packages name their licence but do not include its text.",
  };
}

/** Writes notices.txt: the licence of this project, and of every package that one of the bundled files is from. */
export function writeNotices(folder, bundledFiles) {
  const packages = bundledFiles.flatMap((file) => PACKAGE_FOLDER.exec(file)?.[0] ?? []);
  const titlesByText = new Map();
  for (const location of new Set([ROOT, ...packages.map((found) => path.resolve(ROOT, found)).sort()])) {
    if (!existsSync(path.join(location, "package.json"))) continue;
    const { title, text } = noticeOf(location);
    titlesByText.set(text, [...(titlesByText.get(text) ?? []), title]);
  }
  const sections = [...titlesByText].map(([text, titles]) => `${titles.join("\n")}\n\n${text}\n`);
  writeFileSync(path.join(folder, "notices.txt"), sections.join(`\n${"=".repeat(80)}\n\n`));
}
