import { floatsToIntegers } from "@superhet/dsp";
import { createRing, RingConsumer } from "@superhet/ring-buffer";
import { ReceiverError, toProblem } from "../problem.js";
import type { AudioRequest } from "../protocol/commands.js";
import { sleep } from "../sleep.js";

/** The sound card takes this much at a time. */
const PERIOD_MS = 50;
const LATENCY_SECONDS = 0.15;
const RING_SECONDS = 1;

export interface Speaker {
  /** Send this to a receiver to hear it. */
  readonly request: AudioRequest;
  /** Plays what is left, then lets go of the sound card. */
  close(): Promise<void>;
}

function explainMissingPackage(cause: unknown): never {
  const message = `The speaker needs the optional package @echogarden/audio-io, which did not load: ${toProblem(cause).message}`;
  const remedy =
    "Run npm install -g @echogarden/audio-io@0.4.2 (without -g if Superhet is in a project), or write the audio with -o.";
  throw new ReceiverError({ code: "no-speaker", message, remedy }, { cause });
}

/** Opens the system's default sound output. */
export async function openSpeaker(sampleRateHz: number, channelCount: 1 | 2): Promise<Speaker> {
  const { createAudioOutput } = await import("@echogarden/audio-io").catch(explainMissingPackage);
  const ring = createRing(Float32Array, RING_SECONDS * sampleRateHz * channelCount, { frameLength: channelCount });
  const consumer = new RingConsumer(ring);
  let floats = new Float32Array(0);
  const render = (pcm: Int16Array): void => {
    if (floats.length !== pcm.length) floats = new Float32Array(pcm.length);
    floats.fill(0, consumer.read(floats));
    floatsToIntegers(floats, pcm);
  };
  try {
    const output = await createAudioOutput(
      { sampleRate: sampleRateHz, channelCount, bufferDuration: PERIOD_MS },
      render,
    );
    return {
      request: { type: "audio.start", sampleRateHz, channelCount, ring, latencySeconds: LATENCY_SECONDS },
      async close(): Promise<void> {
        await sleep((1000 * consumer.available) / (sampleRateHz * channelCount) + PERIOD_MS);
        await output.dispose();
      },
    };
  } catch (cause) {
    const message = "There is no sound device to play on.";
    const remedy = "Write the audio with -o FILE.wav, or pipe it to a player with -o -.";
    throw new ReceiverError({ code: "no-speaker", message, remedy }, { cause });
  }
}
