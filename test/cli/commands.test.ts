import { existsSync, readFileSync, readdirSync } from "node:fs";
import { run } from "../../cli/commands";
import { fakeAddin, scratch, write } from "./scratch";

const at = scratch();
const read = (...names) => readFileSync(at(...names), "utf8");
const deploy = (build, out, ...args) => run(["deploy", "--out", at(out), ...args], at(build));

beforeAll(() => {
  fakeAddin(at("old", "addin"), "page.1.js");
  fakeAddin(at("new", "addin"), "page.2.js");
  jest.spyOn(console, "log").mockImplementation(() => undefined);
});

test.each([
  [["balance"], 'There is no command "balance".'],
  [["constructor"], 'There is no command "constructor".'],
  [["--colour"], "Unknown option '--colour'. See table-balancer --help."],
  [["--port"], "argument missing. See table-balancer --help."],
  [["sandbox", "--port", "70000"], "from 0 to 65535"],
  [["sandbox", "--namespace", "TB"], "--namespace is not an option of sandbox."],
  [["sandbox", "now"], 'sandbox does not take "now".'],
  [["deploy"], "deploy needs one address"],
])("%j is refused", (args, message) => expect(run(args, at("old"))).rejects.toThrow(message));

test.each([
  [["http://example.test/"], "https://"],
  [["example.test"], "https://"],
  [["https://example.test/?v=1"], "that of a folder"],
  [["https://me:secret@example.test/"], "that of a folder"],
  [["https://example.test/taskpane.html"], "that of a folder"],
  [["https://example.test/", "--namespace", ""], "must start with a letter"],
  [["https://example.test/", "--namespace", 'A"B'], "must start with a letter"],
  [["https://example.test/", "--namespace", "TB."], "must start with a letter"],
])("deploy %j writes nothing", async (args, message) => {
  await expect(deploy("old", "refused", ...args)).rejects.toThrow(message);
  expect(existsSync(at("refused"))).toBe(false);
});

test("deploy moves every address, and gives the namespace to Excel and to the page", async () => {
  await deploy("old", "site", "https://example.test/tools/table balancer", "--namespace", "tb");
  const manifest = read("site", "manifest.xml");
  const folders = manifest.match(/(?<=DefaultValue=")https:[^"]*?(?=assets|functions|taskpane)/g);
  expect([...new Set(folders)]).toEqual(["https://example.test/tools/table%20balancer/"]);
  expect(manifest).toContain('<bt:String id="Namespace" DefaultValue="TB"/>');
  expect(read("site", "taskpane.html")).toContain('name="formula-namespace" content="TB"');
});

test("deploying again keeps the earlier files, and raises the version of a changed manifest", async () => {
  write(at("again", "CNAME"), "example.test");
  await deploy("old", "again", "https://example.test/a");
  await deploy("new", "again", "https://example.test/b");
  expect(readdirSync(at("again")).sort()).toEqual(["CNAME", "manifest.xml", "page.1.js", "page.2.js", "taskpane.html"]);
  expect(read("again", "manifest.xml")).toMatch(/<Version>\d+\.\d+\.\d+\.1<\/Version>/);
  expect(read("again", "manifest.xml")).not.toContain("Namespace");
});

test("deploy replaces neither another add-in nor the build itself", async () => {
  write(at("theirs", "manifest.xml"), "<Id>another</Id>");
  await expect(deploy("old", "theirs", "https://example.test/")).rejects.toThrow("already has a manifest.xml");
  expect(read("theirs", "manifest.xml")).toBe("<Id>another</Id>");
  await expect(deploy("old", "old/addin", "https://example.test/")).rejects.toThrow("not from a deployment");
});
