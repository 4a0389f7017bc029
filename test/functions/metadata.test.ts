import { evaluate } from "../../functions";
import { METADATA } from "../../functions/metadata";

test("functions.json lets data types in, without the flag for errors that would then crash Excel 2021", () => {
  expect(METADATA).toEqual({ allowCustomDataForDataTypeAny: true, functions: expect.any(Array) });
});

describe.each(METADATA.functions)("$id", (declared) => {
  const { id, parameters } = declared;

  test("has a name that Excel allows, can be cancelled, gets addresses and spills", () => {
    expect(id).toMatch(/^[A-Z][A-Z\d._]{2,127}$/);
    expect(declared).toEqual({
      id,
      name: id,
      description: expect.stringMatching(/^.{1,255}$/),
      options: { cancelable: true, requiresParameterAddresses: true },
      parameters: expect.any(Array),
      result: { type: "any", dimensionality: "matrix" },
    });
  });

  test("takes ranges of anything: first the required ones, then optional ones or one that repeats", () => {
    const kinds = parameters.map(({ optional, repeating }) => (repeating ? "R" : optional ? "o" : "n")).join("");
    expect(kinds).toMatch(/^n+(o*|R)$/);
    expect(new Set(parameters.map(({ name }) => name)).size).toBe(parameters.length);
    for (const parameter of parameters) {
      expect(parameter).toMatchObject({ type: "any", dimensionality: "matrix", description: expect.any(String) });
      // "optional": false on a repeating range stops the add-in from installing.
      expect(parameter.optional).not.toBe(false);
    }
  });

  test("is a formula that the solver knows", async () => {
    const table = [
      [1, 2],
      [3, 4],
    ];
    const own = {
      "SINKHORN.BRIDGE": [1, 1, 1, "from", "rows"],
      QUADMIN: [1, 1],
      LOGLINEAR: [table],
      RAKE: [
        [["Sex"], ["F"], ["M"]],
        [
          ["F", 4],
          ["M", 6],
        ],
      ],
    };
    const args = own[id] ?? own[id.split(".")[0]] ?? [table, [[4], [6]], [[5, 5]]];
    expect((await evaluate(id, ...args)).length).toBeGreaterThan(0);
  });
});
