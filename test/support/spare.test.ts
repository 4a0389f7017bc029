import { copyOf, giveBack, reusingMemory, roomForDoubles, zeroIntegers } from "../../src/support/spare";

const done = (array) => reusingMemory(async () => giveBack([array]));

test("an array that was given back is lent once, at its own size", async () => {
  const array = new Float64Array(20_001);
  await done(array);
  expect(roomForDoubles(20_000).buffer).not.toBe(array.buffer);
  expect(roomForDoubles(20_001).buffer).toBe(array.buffer);
  expect(roomForDoubles(20_001).buffer).not.toBe(array.buffer);
});

test("no old number shows in zeros or in a copy", async () => {
  await done(new Int32Array(30_000).fill(7));
  expect(zeroIntegers(30_000).some((number) => number !== 0)).toBe(false);
  await done(new Float64Array(20_002).fill(7));
  expect(copyOf(new Float64Array(20_002).fill(3)).every((number) => number === 3)).toBe(true);
});

test("nothing is reused while any call is in progress", async () => {
  const array = new Float64Array(20_003);
  await reusingMemory(async () => {
    await done(array);
    expect(roomForDoubles(20_003).buffer).not.toBe(array.buffer);
  });
  expect(roomForDoubles(20_003).buffer).toBe(array.buffer);
});

test("part of a larger array, or one given outside any call, is never reused", async () => {
  const [larger, outside] = [new Float64Array(20_005), new Float64Array(20_005)];
  giveBack([outside]);
  await done(larger.subarray(1));
  const lent = [20_004, 20_005].map((length) => roomForDoubles(length).buffer);
  expect(lent.filter((buffer) => buffer === larger.buffer || buffer === outside.buffer)).toEqual([]);
});
