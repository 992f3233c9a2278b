import { parentPort, workerData } from "node:worker_threads";
import { explain } from "./errors.js";
import type { Answer, Reply, Request, WorkerData } from "./messages.js";
import { Archivist } from "./writing/archivist.js";

const { folder, limits } = workerData as WorkerData;
const archivist = new Archivist(folder, limits, (news) => parentPort?.postMessage(news satisfies Reply));
const reply = (answer: Omit<Answer, "status">): void =>
  parentPort?.postMessage({ ...answer, status: archivist.status } satisfies Reply);

parentPort?.on("message", ({ id, method, values }: Request) => {
  try {
    reply({ id, result: Reflect.apply(archivist[method], archivist, values) });
  } catch (error) {
    reply({ id, problem: explain(error, folder) });
  }
  // The thread ends by itself, as native code may crash the process if it is terminated.
  if (method === "close") parentPort?.close();
});
