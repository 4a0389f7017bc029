import { readFileSync } from "node:fs";
import { XMLParser, XMLValidator } from "fast-xml-parser";
import { manifestFor, succeeding } from "../../cli/manifest";

const source = readFileSync("manifest.xml", "utf8");

function elementsOf(nodes) {
  return nodes.flatMap(({ ":@": attributes = {}, ...node }) => {
    const [[name, content]] = Object.entries(node);
    return name === "#text"
      ? []
      : [{ name, ...attributes, text: content[0]?.["#text"], children: elementsOf(content) }];
  });
}
const parser = new XMLParser({
  preserveOrder: true,
  ignoreAttributes: false,
  attributeNamePrefix: "",
  ignoreDeclaration: true,
});
const everything = (element) => [element, ...element.children.flatMap(everything)];
const names = (element) => element.children.map(({ name }) => name).join(" ");

describe.each([
  ["in the repository", source, "https://localhost:3000/", null],
  ["as deployed", manifestFor(source, "https://example.test/r&d/$1/", "TB"), "https://example.test/r&d/$1/", "TB"],
])("the manifest %s", (_, xml, address, namespace) => {
  const [root] = elementsOf(parser.parse(xml));
  const all = (name) => everything(root).filter((element) => element.name === name);
  const one = (name) => all(name)[0];
  const resource = (id) => everything(one("Resources")).find((element) => element.id === id);

  test("is well formed, in Office's namespaces", () => {
    expect(XMLValidator.validate(xml)).toBe(true);
    expect(root).toMatchObject({
      xmlns: "http://schemas.microsoft.com/office/appforoffice/1.1",
      "xmlns:bt": "http://schemas.microsoft.com/office/officeappbasictypes/1.0",
      "xsi:type": "TaskPaneApp",
    });
    expect(one("VersionOverrides")).toMatchObject({
      xmlns: "http://schemas.microsoft.com/office/taskpaneappversionoverrides",
      "xsi:type": "VersionOverridesV1_0",
    });
  });

  test("has its elements in the order that Excel demands", () => {
    expect(names(root)).toBe(
      "Id Version ProviderName DefaultLocale DisplayName Description IconUrl HighResolutionIconUrl SupportUrl " +
        "Hosts Requirements DefaultSettings Permissions VersionOverrides",
    );
    expect(names(all("Host")[1])).toBe("Runtimes AllFormFactors DesktopFormFactor");
    const orders = {
      VersionOverrides: "Hosts Resources",
      ExtensionPoint: `Script Page Metadata${namespace ? " Namespace" : ""}`,
      DesktopFormFactor: "GetStarted FunctionFile ExtensionPoint",
      GetStarted: "Title Description LearnMoreUrl",
      Group: "Label Icon Control",
      Control: "Label Supertip Icon Action",
      Supertip: "Title Description",
      Action: "SourceLocation",
      Resources: "bt:Images bt:Urls bt:ShortStrings bt:LongStrings",
    };
    expect(Object.fromEntries(Object.keys(orders).map((name) => [name, names(one(name))]))).toEqual(orders);
  });

  test("asks for one long-lived shared runtime, on one page", () => {
    expect(all("Set")).toMatchObject([{ Name: "SharedRuntime", MinVersion: "1.1" }]);
    expect(one("Runtime").lifetime).toBe("long");
    const users = [one("Runtime"), one("Page").children[0], one("FunctionFile"), one("Action").children[0]];
    expect(new Set(users.map(({ resid }) => resid)).size).toBe(1);
    expect(resource(one("Runtime").resid).DefaultValue).toBe(`${address}taskpane.html`);
    expect(one("DefaultSettings").children[0].DefaultValue).toBe(`${address}taskpane.html`);
    expect(resource(one("Script").children[0].resid).DefaultValue).toBe(`${address}functions.js`);
    expect(resource(one("Metadata").children[0].resid).DefaultValue).toBe(`${address}functions.json`);
  });

  test("defines each resource once, of the kind that its user needs, and uses them all", () => {
    const kinds = {
      "bt:Image": "bt:Images",
      Label: "bt:ShortStrings",
      Title: "bt:ShortStrings",
      Namespace: "bt:ShortStrings",
      Description: "bt:LongStrings",
    };
    const users = everything(root).filter(({ resid }) => resid);
    for (const { name, resid } of users) expect(one(kinds[name] ?? "bt:Urls").children).toContain(resource(resid));
    const defined = everything(one("Resources")).flatMap(({ id }) => id ?? []);
    expect(defined.sort()).toEqual([...new Set(users.map(({ resid }) => resid))].sort());
    expect(defined.filter((id) => id.length > 32)).toEqual([]);
  });

  test("keeps its texts within their limits", () => {
    for (const { DefaultValue } of [one("DisplayName"), ...one("bt:ShortStrings").children])
      expect(DefaultValue).toMatch(/^.{1,125}$/);
    for (const { DefaultValue } of [one("Description"), ...one("bt:LongStrings").children])
      expect(DefaultValue).toMatch(/^.{1,250}$/);
    expect(all("Namespace").map(({ resid }) => resource(resid).DefaultValue)).toEqual(namespace ? [namespace] : []);
  });

  test("names icons that exist, at their stated sizes", () => {
    const sizeOf = ({ DefaultValue }) => {
      const png = readFileSync(DefaultValue.slice(address.length));
      return `${png.toString("ascii", 1, 4)} ${png.readUInt32BE(16)}x${png.readUInt32BE(20)}`;
    };
    expect([one("IconUrl"), one("HighResolutionIconUrl")].map(sizeOf)).toEqual(["PNG 32x32", "PNG 64x64"]);
    for (const { children } of all("Icon"))
      expect(children.map(({ size, resid }) => [size, sizeOf(resource(resid))])).toEqual(
        ["16", "32", "80"].map((size) => [size, `PNG ${size}x${size}`]),
      );
  });
});

test.each([
  ["1.0.0.0", "1.0.0.0", "same", "1.0.0.0"],
  ["1.0.0.0", "1.0.0.0", "other", "1.0.0.1"],
  ["1.0.0.0", "1.0.0.9", "same", "1.0.0.9"],
  ["1.0.0.0", "1.0.0.9", "other", "1.0.0.10"],
  ["1.10.0.0", "1.2.0.3", "other", "1.10.0.0"],
])("version %s after %s with %s content is deployed as %s", (ours, theirs, content, expected) => {
  expect(succeeding(`<Version>${ours}</Version>same`, `<Version>${theirs}</Version>${content}`)).toBe(
    `<Version>${expected}</Version>same`,
  );
});
