import { once } from "node:events";
import { readFileSync } from "node:fs";
import { get } from "node:https";
import { generateCertificates } from "office-addin-dev-certs";
import { startInExcel } from "../../cli/excel";
import { removeFromExcel } from "../../cli/unregister";
import { fakeAddin, scratch } from "./scratch";

// Microsoft's tools would install a certificate and open Excel, so stand-ins take their calls.
const mockTool = { AppType: { Desktop: "desktop" }, startDebugging: jest.fn() };
jest.mock("../../cli/tools", () => ({ home: () => mockTool.home, loadTool: () => mockTool }));
jest.mock("../../cli/unregister");

const at = scratch();
const manifest = at("home", "table-balancer.xml");
let server;

beforeAll(async () => {
  for (const method of ["log", "error"]) jest.spyOn(console, method).mockImplementation(() => undefined);
  await generateCertificates(at("ca.crt"), at("localhost.crt"), at("localhost.key"));
  const tls = { cert: readFileSync(at("localhost.crt")), key: readFileSync(at("localhost.key")) };
  Object.assign(mockTool, { home: at("home"), getHttpsServerOptions: async () => tls });
  fakeAddin(at("addin"));
});
afterEach(() => server.close());

async function page() {
  const options = { ca: readFileSync(at("ca.crt")), family: 4, agent: false };
  return (await once(get(`${server.url}taskpane.html`, options), "response"))[0].resume();
}

test("it serves the add-in over https, and sideloads a manifest with that address in place of any earlier one", async () => {
  server = await startInExcel(at("addin"), 0);
  expect(await page()).toMatchObject({ statusCode: 200, headers: { "access-control-allow-origin": "*" } });
  expect(mockTool.startDebugging).toHaveBeenCalledWith(manifest, expect.objectContaining({ appType: "desktop" }));
  expect(readFileSync(manifest, "utf8")).toContain(`"${server.url}functions.json"`);
  expect(jest.mocked(removeFromExcel).mock.invocationCallOrder[0]).toBeLessThan(
    mockTool.startDebugging.mock.invocationCallOrder[0],
  );
});

test("when sideloading fails it goes on serving, and says which file to load by hand", async () => {
  mockTool.startDebugging.mockRejectedValueOnce(new Error("Unable to sideload."));
  server = await startInExcel(at("addin"), 0);
  expect(console.error).toHaveBeenCalledWith(expect.stringContaining(manifest));
  expect((await page()).statusCode).toBe(200);
});
