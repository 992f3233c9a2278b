// The page's receiver. USB runs here and signal processing in a further worker, so neither waits for the page.
import { Receiver } from "../control/receiver.js";
import type { FromProcessor, StartProcessor } from "../processing/messages.js";
import type { PageCommand, PageEvent } from "./page-protocol.js";
import { PageRecordings } from "./page-recordings.js";
import { playPageSource } from "./page-sources.js";

const startProcessor: StartProcessor = (onMessage, onCrash) => {
  const worker = new Worker(new URL("./processor-worker.js", import.meta.url), { type: "module" });
  worker.onmessage = ({ data }: MessageEvent<FromProcessor>) => onMessage(data);
  worker.onerror = ({ message }) => onCrash(new Error(message ?? "The signal-processing worker did not load."));
  return { post: (message) => worker.postMessage(message), stop: async () => worker.terminate() };
};

const emit = (event: PageEvent): void => postMessage(event);
const receiver = new Receiver(startProcessor);
const link = receiver.connect(emit);
const recordings = new PageRecordings(receiver, emit);

addEventListener("message", ({ data: command }: MessageEvent<PageCommand | { type: "close" }>) => {
  switch (command.type) {
    case "source.open":
      // A failure reaches the page as the problem of the next state.
      return void Promise.allSettled([playPageSource(receiver, command.source)]);
    case "source.close":
      return void receiver.stop();
    case "recording.start":
      return void recordings.record(command);
    case "recording.stop":
      return recordings.stop(command.id);
    case "close":
      return void receiver.close().then(() => close());
    default:
      return link.send(command);
  }
});
