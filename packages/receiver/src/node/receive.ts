import type { PlayOptions } from "../control/player.js";
import { type Reception, receiveRecording } from "../control/receive-recording.js";
import type { EventHandler, ReceiverLink } from "../protocol/link.js";
import type { Source } from "../sources/source.js";

/** Nobody rewinds here: the ring only has to outlast a slow moment of the worker. */
const HISTORY_SECONDS = 3;

export interface ReceiveOptions extends Reception, Pick<PlayOptions, "reopen"> {
  /** Given the way to send more commands, if the source is `realTime`. */
  onLink?(link: ReceiverLink): void;
}

/** Runs one listener until the source ends, then closes the source. If `onEvent` throws, it ends and rejects with that. */
export async function receive(source: Source, options: ReceiveOptions): Promise<void> {
  const failed = new AbortController();
  // The handler is called from deep inside signal processing, which must still end in good order.
  const onEvent: EventHandler = (event) => {
    try {
      options.onEvent(event);
    } catch (error) {
      failed.abort(error);
    }
  };
  const signal = options.signal ? AbortSignal.any([options.signal, failed.signal]) : failed.signal;
  await (source.realTime ? receiveLive : receiveRecording)(source, { ...options, onEvent, signal });
  failed.signal.throwIfAborted();
}

async function receiveLive(source: Source, options: ReceiveOptions): Promise<void> {
  const { commands, onEvent, onLink, signal, durationSeconds, reopen } = options;
  // A recording has no use for threads, and starts sooner without their code.
  const { createReceiver } = await import("./create-receiver.js");
  const receiver = createReceiver({ historySeconds: HISTORY_SECONDS });
  const stop = (): void => void receiver.stop();
  try {
    const link = receiver.connect(onEvent);
    for (const command of commands) link.send(command);
    onLink?.(link);
    signal?.addEventListener("abort", stop);
    if (!signal?.aborted) await receiver.play(async () => source, { durationSeconds, reopen });
  } finally {
    signal?.removeEventListener("abort", stop);
    await Promise.all([receiver.close(), source.close()]);
  }
}
