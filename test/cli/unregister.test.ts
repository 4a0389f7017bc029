import { spawnSync } from "node:child_process";
import { linkSync, mkdirSync, readdirSync, readFileSync } from "node:fs";
import { run } from "../../cli/commands";
import { ADDIN_ID, idOf, manifestFor } from "../../cli/manifest";
import { loadTool } from "../../cli/tools";
import { scratch, write } from "./scratch";

// The home folder is a temporary one, and no program is run.
const mockAt = scratch();
jest.mock("node:os", () => ({ ...jest.requireActual("node:os"), homedir: () => mockAt("user") }));
jest.mock("node:child_process");
jest.mock("../../cli/tools", () => ({ home: () => mockAt("home"), loadTool: jest.fn() }));

const OURS = readFileSync("manifest.xml", "utf8");
const OTHER_ID = "11111111-2222-3333-4444-555555555555";
const THEIRS = OURS.replace(ADDIN_ID, OTHER_ID);
const { platform } = process;

async function stopOn(system) {
  Object.defineProperty(process, "platform", { value: system });
  const kill = jest.spyOn(process, "kill").mockReturnValue(true);
  await run(["stop"], mockAt("build"));
  expect(kill).not.toHaveBeenCalled();
  expect(loadTool).not.toHaveBeenCalled();
}

beforeEach(() => jest.spyOn(console, "log").mockImplementation(() => undefined));
afterEach(() => {
  Object.defineProperty(process, "platform", { value: platform });
  jest.restoreAllMocks();
  jest.mocked(spawnSync).mockReset();
});

test("the id is the manifest's", () => expect(idOf(OURS)).toBe(ADDIN_ID));

test("on a Mac with nothing sideloaded, stop has nothing to do", () => stopOn("darwin"));

test("on a Mac, stop removes this add-in under its present and its first file name, and no other", async () => {
  const wef = (app, ...names) => mockAt(`user/Library/Containers/com.microsoft.${app}/Data/Documents/wef`, ...names);
  const others = {
    "manifest.xml": THEIRS,
    [`${OTHER_ID}.manifest.xml`]: THEIRS,
    "table-balancer.xml": THEIRS,
    "deployed.xml": manifestFor(OURS, "https://example.test/"),
    ".DS_Store": "",
  };
  for (const [name, text] of Object.entries(others)) write(wef("Excel", name), text);
  mkdirSync(wef("Excel", "folder"));
  write(wef("Word", "manifest.xml"), THEIRS);
  for (const name of ["manifest.xml", "table-balancer.xml"]) {
    write(mockAt("home", name), manifestFor(OURS, "https://localhost:3001/"));
    linkSync(mockAt("home", name), wef("Excel", `${ADDIN_ID}.${name}`));
  }
  await stopOn("darwin");
  expect(readdirSync(wef("Excel")).sort()).toEqual([...Object.keys(others), "folder"].sort());
  expect(readdirSync(wef("Word"))).toEqual(["manifest.xml"]);
  expect(spawnSync).not.toHaveBeenCalled();
});

describe("on Windows", () => {
  const KEY = "HKCU\\SOFTWARE\\Microsoft\\Office\\16.0\\Wef\\Developer";
  const entriesOf = (id) => [`${KEY} /v ${id}`, `${KEY}\\${id}`];

  function fakeRegistry(entries, isWritable = true) {
    const registry = new Set(entries);
    jest.mocked(spawnSync).mockImplementation((program, [verb, ...rest]) => {
      expect(program).toBe("reg");
      const entry = rest.filter((arg) => arg !== "/f").join(" ");
      return { status: (verb === "query" ? registry.has(entry) : isWritable && registry.delete(entry)) ? 0 : 1 };
    });
    return registry;
  }

  test("stop deletes only this add-in's entries, and can be run again", async () => {
    const registry = fakeRegistry([KEY, ...entriesOf(OTHER_ID), ...entriesOf(ADDIN_ID)]);
    await stopOn("win32");
    await stopOn("win32");
    expect([...registry]).toEqual([KEY, ...entriesOf(OTHER_ID)]);
  });

  test("stop says what is left if it may not delete", async () => {
    fakeRegistry(entriesOf(ADDIN_ID), false);
    await expect(stopOn("win32")).rejects.toThrow(`Delete ${ADDIN_ID} under`);
  });
});
