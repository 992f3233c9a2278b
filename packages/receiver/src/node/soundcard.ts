import { fork } from "node:child_process";
import { createRing, RingProducer } from "@superhet/ring-buffer";
import { ReceiverError } from "../problem.js";
import { SoundcardSource } from "../sources/soundcard-source.js";
import type { Source } from "../sources/source.js";
import type { CaptureMessage, CaptureRequest } from "./soundcard-process.js";

const RING_SECONDS = 2;
const START_LIMIT_MS = 20_000;

export interface SoundcardRequest {
  kind: "soundcard";
  /** Any part of the input device's name. */
  name?: string;
  centerHz: number;
  sampleRateHz?: number;
  swapIq?: boolean;
}

export async function openSoundcard(request: SoundcardRequest): Promise<Source> {
  const { name, centerHz, sampleRateHz = 48_000, swapIq } = request;
  const ring = createRing(Float32Array, 2 * Math.ceil(RING_SECONDS * sampleRateHz), { frameLength: 2 });
  const producer = new RingProducer(ring);
  const script = new URL("./soundcard-process.js", import.meta.url);
  const child = fork(script, { execArgv: [], serialization: "advanced", stdio: ["ignore", "ignore", "ignore", "ipc"] });
  const stop = async (): Promise<void> => void child.kill("SIGKILL");
  const timer = setTimeout(stop, START_LIMIT_MS);
  try {
    const label = await new Promise<string>((resolve, reject) => {
      const fail = ({ message, remedy }: { message: string; remedy: string }): void =>
        reject(new ReceiverError({ code: "no-soundcard", message, remedy }));
      child.on("message", (message: CaptureMessage) => {
        if (message.type === "frames") producer.writeOrDrop(message.frames);
        else if (message.type === "started") resolve(message.label);
        else fail(message);
      });
      child.on("error", reject).on("exit", () => {
        fail({ message: "The sound card did not start.", remedy: "Check that other programs can record from it." });
      });
      child.send({ name, sampleRateHz } satisfies CaptureRequest);
    });
    return new SoundcardSource({ ring, label, sampleRateHz, centerHz, swapIq, stop });
  } catch (error) {
    await stop();
    throw error;
  } finally {
    clearTimeout(timer);
  }
}
