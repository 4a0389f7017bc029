import { Refusal } from "./limits";
import { readFile } from "./read";
import { writeXlsx } from "./xlsx/write";

const JOBS = { read: readFile, write: writeXlsx };

export type Jobs = typeof JOBS;

export type Answer<Result> = { result: Result } | { failure: string };

self.onmessage = async ({ data: { job, input } }: MessageEvent<{ job: keyof Jobs; input: never }>) => {
  try {
    self.postMessage({ result: await JOBS[job](input) });
  } catch (error) {
    self.postMessage({ failure: error instanceof Refusal ? error.message : `It failed with ${error}.` });
  }
};
