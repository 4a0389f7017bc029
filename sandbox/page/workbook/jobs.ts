import { LIMITS, Refusal } from "../../files/limits";
import type { Answer, Jobs } from "../../files/worker";

/** Reads or writes a file in a worker of its own: the libraries load only now, and the page stays responsive. */
export function runJob<Job extends keyof Jobs>(
  job: Job,
  input: Parameters<Jobs[Job]>[0],
): Promise<Awaited<ReturnType<Jobs[Job]>>> {
  type Result = Awaited<ReturnType<Jobs[Job]>>;
  const worker = new Worker("files.js");
  let timer: number;
  return new Promise<Result>((resolve, reject) => {
    const refuse = (reason: string): void => reject(new Refusal(reason));
    timer = window.setTimeout(() => refuse(`It took more than ${LIMITS.seconds} seconds.`), LIMITS.seconds * 1000);
    worker.onmessage = ({ data }: MessageEvent<Answer<Result>>) =>
      "result" in data ? resolve(data.result) : refuse(data.failure);
    worker.onerror = () => refuse("The code for files did not load. Start the sandbox's server again, and retry.");
    worker.postMessage({ job, input });
  }).finally(() => {
    clearTimeout(timer);
    worker.terminate();
  });
}
