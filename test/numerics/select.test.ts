import fc from "fast-check";
import { select } from "../../src/numerics/select";

test("select finds the number of each rank, with the smaller ones before it, even among many equal ones", () => {
  fc.assert(
    fc.property(fc.array(fc.integer({ min: -4, max: 4 }), { minLength: 1, maxLength: 40 }), fc.nat(), (list, at) => {
      const [numbers, sorted, rank] = [Float64Array.from(list), Float64Array.from(list).sort(), at % list.length];
      expect(select(numbers, rank)).toBe(sorted[rank]);
      expect(numbers.slice(0, rank).sort()).toEqual(sorted.slice(0, rank));
    }),
  );
});
