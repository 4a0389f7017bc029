// Ways to measure a row. Each gives a function of the command's options, which returns the row's cells after its name.
import { timeScale } from "./ours.mjs";
import { MissingPeer, timePeer } from "./peers.mjs";
import { yardstick } from "./timing.mjs";

const short = (number) =>
  Number(number.toPrecision(number < 100 ? 2 : 3)).toLocaleString("en-GB", { maximumFractionDigits: 4 });
export const ms = (milliseconds) => `${short(milliseconds)} ms`;
export const megabytes = (bytes) => `${short(bytes / 1e6)} MB`;
export const times = (ratio) => `${short(ratio)}×`;

export const PEER_HEADER = ["Problem", "Table Balancer", "Peer", "Our speed ÷ the peer's"];

/** Our time, a peer's and their ratio, on the problem that `make` returns. `time` is from ours.mjs, and gets `options`. */
export const against =
  (peer, make, { time = timeScale, ...options } = {}) =>
  async () => {
    const problem = make();
    const ours = await time(problem, options);
    try {
      const theirs = timePeer(peer, problem, options);
      if (ours.verdict !== theirs.verdict) throw new Error(`We found ${ours.verdict}, and ${peer} ${theirs.verdict}.`);
      return [
        ms(ours.milliseconds),
        `${peer}, ${ms(theirs.milliseconds)}`,
        times(theirs.milliseconds / ours.milliseconds),
      ];
    } catch (error) {
      if (error instanceof MissingPeer) return [ms(ours.milliseconds), `${peer}, ${error.message}`, ""];
      throw error;
    }
  };

/** Our time alone, for work that no peer does. */
export const alone =
  (make, { time = timeScale, ...options } = {}) =>
  async () => [ms((await time(make(), options)).milliseconds)];

/** A time, the yardstick's and their ratio. */
export function besideYardstick({ milliseconds }) {
  const unit = yardstick();
  return [ms(milliseconds), `a yardstick, ${ms(unit)}`, times(milliseconds / unit)];
}

/** Two times and their ratio. Each argument is a function that times something. */
export const compared = (timeFirst, timeSecond) => async () => {
  const [first, second] = [(await timeFirst()).milliseconds, (await timeSecond()).milliseconds];
  return [ms(first), ms(second), times(first / second)];
};
