import { Downconverter } from "@superhet/dsp";
import { Band } from "../processing/band.js";
import { Listener } from "../processing/listener.js";
import type { ChannelSettings, FrequencyRange } from "../protocol/settings.js";
import type { Block, Past } from "../sources/source.js";

/** Makes a clip's samples from the band's. */
export interface Cutter {
  readonly frequencyHz: number;
  readonly sampleRateHz: number;
  readonly channelCount: 1 | 2;
  readonly ready?: Promise<unknown>;
  write(block: Block): void;
  /** Gives what the filters still hold. */
  flush?(): void;
  dispose(): void;
}

/** The array is the sink's only until it returns. */
type Sink = (samples: Float32Array) => void;

const AUDIO_RATE_HZ = 48_000;
/** A clip of I and Q has this rate times a power of two, which every program takes. */
const LEAST_IQ_RATE_HZ = 12_000;
/** The rest of the rate is the filter's slope. */
const FLAT_SHARE = 0.8;
const LEAST_SLOPE_HZ = 300;

/** The sound of one channel, as a listener would have heard it. */
export function audioCutter(
  past: Past,
  settings: ChannelSettings,
  sink: Sink,
  fail: (problem: unknown) => void,
): Cutter {
  const { frequencyHz, mode, stereo = true, mpx } = settings;
  const format = {
    sampleRateHz: AUDIO_RATE_HZ,
    channelCount: mode === "raw" || (mode === "wfm" && stereo && !mpx) ? 2 : 1,
  } as const;
  const listener = new Listener((event) => {
    if (event.type === "audio") sink(event.samples);
    else if (event.type === "problem") fail(event.problem);
  });
  listener.handle({ type: "audio.start", ...format, events: true });
  listener.handle({ type: "channel.set", id: 0, settings });
  let band: Band | undefined;
  return {
    frequencyHz,
    ...format,
    ready: listener.loaded,
    write(block: Block): void {
      if (!band) {
        band = new Band(past.format, past.sampleRateHz, block.centerHz);
        listener.attach(band);
      }
      band.write(block);
    },
    flush(): void {
      band?.bank.flush();
      listener.flush();
    },
    dispose(): void {
      listener.dispose();
      band?.bank.dispose();
    },
  };
}

/** The I and Q of a range, by a digital downconverter whose 0 Hz is the middle of that range. */
export function iqCutter({ format, sampleRateHz: inputRateHz }: Past, range: FrequencyRange, sink: Sink): Cutter {
  const frequencyHz = (range.lowHz + range.highHz) / 2;
  const widthHz = Math.min(Math.max(1, range.highHz - range.lowHz), FLAT_SHARE * inputRateHz);
  const doublings = Math.max(0, Math.ceil(Math.log2(widthHz / FLAT_SHARE / LEAST_IQ_RATE_HZ)));
  const outputRateHz = Math.min(inputRateHz, LEAST_IQ_RATE_HZ * 2 ** doublings);
  const passbandHz = widthHz / 2;
  const stopbandHz = Math.min(outputRateHz / 2, Math.max(passbandHz / FLAT_SHARE, passbandHz + LEAST_SLOPE_HZ));
  let tuned: { centerHz: number; downconverter: Downconverter } | undefined;
  return {
    frequencyHz,
    sampleRateHz: outputRateHz,
    channelCount: 2,
    write({ samples, centerHz }: Block): void {
      if (tuned?.centerHz !== centerHz) {
        tuned?.downconverter.dispose();
        const options = { inputRateHz, outputRateHz, offsetHz: frequencyHz - centerHz, format, passbandHz, stopbandHz };
        tuned = { centerHz, downconverter: new Downconverter(options) };
      }
      const output = new Float32Array(2 * tuned.downconverter.maxOutputFrames(samples.length / 2));
      sink(output.subarray(0, 2 * tuned.downconverter.process(samples, output)));
    },
    dispose: (): void => tuned?.downconverter.dispose(),
  };
}
