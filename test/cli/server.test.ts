import { once } from "node:events";
import { request } from "node:http";
import { serveSandbox } from "../../cli/sandbox";
import { fakeAddin, scratch, write } from "./scratch";

const at = scratch();
let server;

beforeAll(async () => {
  fakeAddin(at("addin"));
  write(at("addin", "highs.wasm"), "wasm");
  write(at("sandbox", "index.html"), "the sandbox");
  write(at("sandbox", ".hidden"), "not for serving");
  write(at("outside.txt"), "not for serving");
  server = await serveSandbox(at());
});
afterAll(() => server.close());

/** Not fetch, which would tidy the path before sending it. */
async function statusOf(options) {
  const [response] = await once(request(server.url, { ...options, agent: false }).end(), "response");
  return response.resume().statusCode;
}

test("it serves the build on loopback, with the types that browsers insist on", async () => {
  expect(server.url).toMatch(/^http:\/\/127\.0\.0\.1:\d+\/$/);
  expect(await (await fetch(`${server.url}?blanks=0`)).text()).toBe("the sandbox");
  expect((await fetch(`${server.url}addin/highs.wasm`)).headers.get("content-type")).toBe("application/wasm");
});

test("the add-in's page gets office.js from the installed package", async () => {
  const page = await (await fetch(`${server.url}addin/taskpane.html`)).text();
  expect(page.match(/(?<=<script src=")[^"]*/g)).toEqual(["../connect.js", "../office/office.js"]);
  expect((await fetch(`${server.url}office/office.js`)).status).toBe(200);
});

test.each([
  "/../outside.txt",
  "/addin/../outside.txt",
  "/%2e%2e/outside.txt",
  "/..\\outside.txt",
  "/.hidden",
  "/addin",
  "/%",
  "/package.json",
])("%s is not served", async (path) => expect(await statusOf({ path })).toBe(404));

test("it answers only reads, and only under a loopback name", async () => {
  expect(await statusOf({ method: "POST" })).toBe(405);
  expect(await statusOf({ headers: { host: "example.test" } })).toBe(403);
});

test("a port in use is named", async () => {
  const { port } = new URL(server.url);
  await expect(serveSandbox(at(), Number(port))).rejects.toThrow(`Port ${port} is in use.`);
});
