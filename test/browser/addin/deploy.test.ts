import { readFileSync, readdirSync } from "node:fs";
import * as path from "node:path";
import { deploy } from "../../../cli/deploy";
import { serve } from "../../../cli/server";
import { METADATA } from "../../../functions/metadata";
import { scratch } from "../../cli/scratch";
import { useSandbox } from "../support";
import { BUILD } from "../support/site";
import { expectQuickFormula, NEEDS_HIGHS, outcomeOf } from "./examples";

const CDN = "https://officeapis.public.onecdn.static.microsoft/1/";
const OFFICE = "node_modules/@microsoft/office-js/dist";
const SUB_PATH = "tools/balancer/";
const POLICY = /```text\n(.*)\n/.exec(readFileSync("docs/install.md", "utf8").replaceAll("\r", ""))[1];

const at = scratch();
const site = at("site");
const requests = [];
const refusals = [];
let server;

// The deployed files are served untouched. The browser itself answers for Microsoft's CDN, from the installed package.
const sandbox = useSandbox({
  async prepare(context) {
    await context.route(`${CDN}**`, (route) =>
      route.fulfill({
        path: path.join(OFFICE, route.request().url().slice(CDN.length)),
        headers: { "access-control-allow-origin": "*" },
      }),
    );
    await context.addInitScript(
      `if (parent !== window && location.pathname.includes("${SUB_PATH}addin/")) { ${readFileSync("sandbox/connect.js")} }`,
    );
  },
});

beforeAll(async () => {
  deploy(path.join(BUILD, "addin"), { address: `https://example.test/${SUB_PATH}addin`, out: site });
  const folders = {
    [`/${SUB_PATH}addin/`]: site,
    [`/${SUB_PATH}office/`]: OFFICE,
    [`/${SUB_PATH}`]: path.join(BUILD, "sandbox"),
  };
  server = await serve({ folders });
  await sandbox.context.route(`${server.url}${SUB_PATH}addin/**`, async (route) => {
    const response = await route.fetch();
    await route.fulfill({ response, headers: { ...response.headers(), "content-security-policy": POLICY } });
  });
  await sandbox.page.goto(`${server.url}${SUB_PATH}?empty`);
  await sandbox.page.frameLocator("iframe").getByRole("button", { name: "Insert example" }).waitFor();
  sandbox.context.on("request", (request) => requests.push(request));
  sandbox.context.on(
    "console",
    (message) => /Content Security Policy/i.test(message.text()) && refusals.push(message.text()),
  );
});
afterAll(() => server?.close());

test("the site has the functions, the documented policy and its notices, and neither the sandbox nor office.js", () => {
  const read = (name) => readFileSync(path.join(site, name), "utf8");
  expect(JSON.parse(read("functions.json"))).toEqual(METADATA);
  expect(read("taskpane.html")).toContain(`content="${POLICY}"`);
  expect(read("taskpane.html")).toContain(`src="${CDN}office.js"`);
  for (const name of ["table-balancer", "highs", "react", "@fluentui/react-button"])
    expect(read("notices.txt")).toMatch(new RegExp(`^${name} \\d`, "m"));
  for (const name of readdirSync(site).filter((each) => /\.(js|html|txt)$/.test(each)))
    expect([name, /@univerjs|connectAddin|OSF\.ConstantNames|file:\/\/\/\w/.test(read(name))]).toEqual([name, false]);
});

test("under a sub-path and the policy, formulas and the pane work, and ask only for the site's files and office.js", async () => {
  await sandbox.reloadPane();
  await expectQuickFormula(sandbox, "A1");
  expect((await outcomeOf(sandbox, "E1", NEEDS_HIGHS)).rows[0]).toEqual(["Verdict", "impossible"]);
  for (const [button, status] of [["Insert example"], ["Balance", /^Balanced/], ["Write to sheet", /^Written/]]) {
    await sandbox.pane.getByRole("button", { name: button, exact: true }).click();
    if (status) await sandbox.pane.getByRole("status").filter({ hasText: status }).waitFor();
  }

  const own = readdirSync(site, { recursive: true }).map(
    (name) => `${server.url}${SUB_PATH}addin/${name.replaceAll("\\", "/")}`,
  );
  const isPlainRead = (request) =>
    request.method() === "GET" &&
    (own.includes(request.url()) || /^[\w./-]+\.js$/.test(request.url().replace(CDN, "")));
  expect(requests.map((request) => request.url())).toContainEqual(expect.stringMatching(/highs\.\w+\.wasm$/));
  expect(requests.filter((request) => !isPlainRead(request)).map((request) => request.url())).toEqual([]);
  expect(refusals).toEqual([]);
});

test("functions.js names no other file, and that of the first release works with this site", async () => {
  expect(readFileSync(path.join(site, "functions.js"), "utf8")).not.toMatch(/\.(js|wasm)\b/);
  await sandbox.context.route(/\/addin\/functions\.js$/, (route) =>
    route.fulfill({ path: path.join(__dirname, "first-functions.js") }),
  );
  await sandbox.reset({ reloadPane: true });
  await expectQuickFormula(sandbox, "A1");
});

test("opened in a plain browser, the page says that it belongs in Excel", async () => {
  const page = await sandbox.context.newPage();
  await page.goto(`${server.url}${SUB_PATH}addin/taskpane.html`);
  const notice = page.getByText("only inside Excel");
  await notice.waitFor();
  expect(await notice.textContent()).toContain("manifest.xml");
  await page.close();
});
