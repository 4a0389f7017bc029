// One call of `scale` in a process of its own. Prints its time, and how far it raised the peak of resident memory.
import { load, scale } from "./library.mjs";
import { check, survey, uniform } from "./problems.mjs";

const [kind, size] = process.argv.slice(2);
load("src/index.js");
const problem = kind === "survey" ? survey(Number(size)) : uniform([Number(size), Number(size)]);
const [resident, start] = [process.memoryUsage.rss(), performance.now()];
const { values } = await scale(problem);
const [milliseconds, bytes] = [performance.now() - start, 1024 * process.resourceUsage().maxRSS - resident];
check(problem, values, "scale");
console.log(JSON.stringify({ milliseconds, bytes }));
