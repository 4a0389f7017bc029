import { SIGNATURES } from "../../../functions/signatures";
import { OPTIONS } from "../../../src/formulas/options";
import { useAnalyst } from "./analyst";

const { sandbox, analyst } = useAnalyst();

const link = () => sandbox.pane.getByRole("link", { name: "Help" });
const topics = () => sandbox.pane.locator("summary > :first-child").allInnerTexts();

afterEach(() => sandbox.context.setOffline(false));

test("Help has every function and option, without the network, and gives the focus back", async () => {
  await sandbox.context.setOffline(true);
  await link().click();
  expect((await topics()).sort()).toEqual([...SIGNATURES, ...OPTIONS].map(({ name }) => name).sort());
  await analyst.field("Search functions and options").fill("epsilon");
  expect(await topics()).toEqual(["tolerance"]);
  await sandbox.page.keyboard.press("Escape");
  await sandbox.pane.getByRole("dialog").waitFor({ state: "detached" });
  expect(await link().evaluate((element) => element === document.activeElement)).toBe(true);
});

test("a function's example shows its result, and works on a sheet", async () => {
  await link().click();
  await sandbox.pane.getByText("QUADMIN", { exact: true }).click();
  const result = sandbox.pane.getByRole("group", { name: "The result of QUADMIN" });
  await result.waitFor();
  expect(await result.getByRole("cell").allInnerTexts()).toEqual(["1", "2"]);
  await analyst.button("Try it on a new sheet").click();
  await analyst.sees(/^The example of QUADMIN is on the sheet “Example”/);
  expect(await sandbox.spill("Example!A5")).toEqual([[expect.closeTo(1)], [expect.closeTo(2)]]);
});
