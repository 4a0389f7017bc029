// Measures one row for run.mjs, in a process of its own, so that no row is helped or slowed by those before it.
import { SECTIONS } from "./sections.mjs";

const { section, name, options } = JSON.parse(process.argv[2]);
const [, measure] = SECTIONS[section].rows.find((row) => row[0] === name);
console.log(JSON.stringify(await measure(options)));
