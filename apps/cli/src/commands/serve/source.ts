import { type ReceiverEvent, toProblem } from "@superhet/receiver";
import type { PlayOptions, Receiver, Source } from "@superhet/receiver/node";
import { hearsBursts } from "../../decoding/bursts.js";
import { openInput } from "../../input/open-input.js";
import { SourceWatcher } from "../../input/source-watcher.js";
import type { InputOptions } from "../../options/input-options.js";
import { say } from "../../terminal/messages.js";
import type { ServeOptions } from "../serve.js";
import { SettingsMemory } from "./remembering.js";

/** A dongle that is there but will not open is not among these: its owner wants to know why. */
const NO_DONGLE_CODES: ReadonlySet<string> = new Set(["not-found", "usb-unavailable"]);
/** While nobody listens, the samples only fill the history. A newcomer waits at most this long for the first sound. */
const IDLE_LATENCY_SECONDS = 0.25;

/** What `-i` names. Without it, a dongle, or the demo band if there is none. */
export async function openServedSource(options: InputOptions, stop: AbortSignal): Promise<Source> {
  try {
    return await openInput(options, { paced: true }, stop);
  } catch (error) {
    const { code, message } = toProblem(error);
    if (options.input !== undefined || !NO_DONGLE_CODES.has(code)) throw error;
    say(`${message} Playing the demo instead; with a dongle plugged in, start again.`);
    return openInput({ ...options, input: "demo" }, {}, stop);
  }
}

export interface ServedPlay extends PlayOptions {
  memory: SettingsMemory | undefined;
  hearsBursts: boolean;
}

/** Sets the source as it was left, and says how it is to be played. */
export async function playOptionsFor(source: Source, options: ServeOptions): Promise<ServedPlay> {
  // As in the page, a dongle starts with adaptive gain. Programs on rtl_tcp expect the tuner's AGC until they choose.
  if (source.state.kind === "dongle" && options.gain === undefined && options.rtlTcp === undefined) {
    await source.configure?.({ adaptiveGain: true });
  }
  return {
    memory: await SettingsMemory.restore(source, options),
    hearsBursts: (options.decode ?? []).some(({ descriptor }) => hearsBursts(descriptor)),
    durationSeconds: options.duration,
    holdAtEnd: options.duration === undefined,
    reopen: source.reopen,
  };
}

/** Plays until the source ends or `stop` aborts, and tells the terminal of what happens to it. */
export async function play(
  receiver: Receiver,
  source: Source,
  { memory, hearsBursts, ...options }: ServedPlay,
  stop: AbortSignal,
): Promise<void> {
  if (stop.aborted) return;
  const watcher = new SourceWatcher(source, hearsBursts);
  const observe = (event: ReceiverEvent): void => {
    watcher.observe(event);
    memory?.observe(event);
  };
  const link = receiver.connect(observe, { canControl: false, latencySeconds: IDLE_LATENCY_SECONDS });
  stop.addEventListener("abort", () => void receiver.stop(), { once: true });
  try {
    await receiver.play(async () => source, options);
  } finally {
    link.close();
    watcher.finish();
    await memory?.close();
  }
}
