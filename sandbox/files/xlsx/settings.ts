import { parseXML } from "@borgar/simple-xml";
import { ADDIN_ID } from "../../../cli/manifest";
import { editPart, type Parts } from "./archive";

/* Office keeps each add-in's settings in a "web extension" part, which names the add-in by its manifest's id. */

const MICROSOFT = "http://schemas.microsoft.com/office";
const OPEN_XML = "http://schemas.openxmlformats.org";

const isExtension = (path: string): boolean => /webextensions\/webextension[^/]*\.xml$/i.test(path);

const isOurs = (xml: string): boolean => xml.toLowerCase().includes(ADDIN_ID);

function isJson(text: string): boolean {
  try {
    JSON.parse(text);
    return true;
  } catch {
    return false;
  }
}

export const hasOtherAddins = (parts: Parts): boolean =>
  [...parts].some(([path, xml]) => isExtension(path) && !isOurs(xml));

export function readSettings(parts: Parts): Record<string, string> {
  const properties = [...parts]
    .filter(([path, xml]) => isExtension(path) && isOurs(xml))
    .flatMap(([, xml]) => parseXML(xml).getElementsByTagName("property"))
    .map((property) => [property.getAttribute("name") ?? "", property.getAttribute("value") ?? ""]);
  return Object.fromEntries(properties.filter(([, value]) => isJson(value)));
}

const escaped = (text: string): string => text.replace(/[&<>"\t\n\r]/g, (mark) => `&#${mark.charCodeAt(0)};`);

const relationship = (type: string, target: string): string =>
  `<Relationship Id="${type}" Type="${MICROSOFT}/2011/relationships/${type}" Target="${target}"/>`;

export function writeSettings(parts: Parts, settings: Record<string, string>): void {
  const properties = Object.entries(settings).map(
    ([key, value]) => `<we:property name="${escaped(key)}" value="${escaped(value)}"/>`,
  );
  if (properties.length === 0) return;
  const [extension, panes] = ["xl/webextensions/webextension1.xml", "xl/webextensions/taskpanes.xml"];
  parts.set(
    extension,
    `<we:webextension xmlns:we="${MICROSOFT}/webextensions/webextension/2010/11" id="{${ADDIN_ID}}">` +
      `<we:reference id="${ADDIN_ID}" version="1.0.0.0" store="developer" storeType="Registry"/>` +
      `<we:alternateReferences/><we:properties>${properties.join("")}</we:properties><we:bindings/></we:webextension>`,
  );
  parts.set(
    panes,
    `<wetp:taskpanes xmlns:wetp="${MICROSOFT}/webextensions/taskpanes/2010/11">` +
      `<wetp:taskpane dockstate="right" visibility="0" width="350" row="1">` +
      `<wetp:webextensionref xmlns:r="${OPEN_XML}/officeDocument/2006/relationships" r:id="webextension"/>` +
      `</wetp:taskpane></wetp:taskpanes>`,
  );
  parts.set(
    "xl/webextensions/_rels/taskpanes.xml.rels",
    `<Relationships xmlns="${OPEN_XML}/package/2006/relationships">` +
      `${relationship("webextension", `/${extension}`)}</Relationships>`,
  );
  editPart(parts, "_rels/.rels", (xml) =>
    xml.replace("</Relationships>", `${relationship("webextensiontaskpanes", `/${panes}`)}$&`),
  );
  const types = Object.entries({ webextension: extension, webextensiontaskpanes: panes }).map(
    ([type, path]) => `<Override PartName="/${path}" ContentType="application/vnd.ms-office.${type}+xml"/>`,
  );
  editPart(parts, "[Content_Types].xml", (xml) => xml.replace("</Types>", `${types.join("")}$&`));
}
