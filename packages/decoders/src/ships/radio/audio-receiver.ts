// Sound from an FM discriminator is audio = gain frequency + bias, with both unknown and the gain of either sign.
// Correlation with the preamble gives them and the timing. The sound is then frequency-modulated again, which gives
// back the receiver's limited IF: its clicks, being whole turns, vanish, and the coherent detector can be used.
// A slicer is tried first, as it bears sound that has been filtered or clipped.
import { Resampler } from "@superhet/dsp";
import { BurstDecoder } from "./burst-decoder.js";
import { FrameReader } from "./frame-reader.js";
import {
  type Burst,
  CHANNEL_RATE_HZ,
  cosineOfTurns,
  FRAMES_PER_BIT,
  NOMINAL_INDEX,
  PREAMBLE_BITS,
  PREAMBLES,
  sineOfTurns,
  tracePhase,
} from "./gmsk.js";
import { floatsAt, instantiateKernels, type Kernels, MAX_BITS, SAMPLE_FRAMES } from "./kernels.js";
import { PreambleCorrelator } from "./preamble-correlator.js";
import type { AisChannel, Reception } from "./reception.js";
import { SearchBuffer } from "./search-buffer.js";
import { sliceLevels, sumOfBit } from "./slicer.js";
import { Tuner } from "./tuner.js";

const BLOCK_FRAMES: number = 4096;
/** The squared correlation coefficient that counts as a preamble. */
const LEAST_MATCH: number = 0.5;
/** A burst this clean tells the recording's gain better than a weak one tells its own. */
const TRUSTED_MATCH: number = 0.9;
/** Training alone also matches, so the search goes on this far for a better place. */
const PEAK_FRAMES: number = 18 * FRAMES_PER_BIT;
/** Modulated before the preamble, for the correlator to search in. */
const LEAD_FRAMES: number = 16 * FRAMES_PER_BIT;
const PATTERN_BITS: number = PREAMBLE_BITS - 2;

/** The phase, in units of pi index, that bits 1 to 30 of a preamble add each. */
const PATTERNS: readonly { steps: Float32Array; mean: number; energy: number }[] = [PREAMBLES[0], PREAMBLES[2]].map(
  (levels) => {
    const phases = new Float32Array(PATTERN_BITS + 1);
    tracePhase(levels, 1, 1, phases.length, phases);
    const mean = (phases[PATTERN_BITS] - phases[0]) / PATTERN_BITS;
    const steps = phases.subarray(1).map((phase, bit) => phase - phases[bit] - mean);
    return { steps, mean, energy: steps.reduce((sum, step) => sum + step * step, 0) };
  },
);

/** Receives one AIS channel from an FM receiver's discriminator, at any level. */
export class AudioReceiver {
  readonly #channel: AisChannel;
  readonly #onReception: (reception: Reception) => void;
  readonly #resampler: Resampler;
  readonly #resampled: Float32Array;
  readonly #audio: Float32Array = new Float32Array(SAMPLE_FRAMES);
  readonly #input: SearchBuffer = new SearchBuffer(this.#audio, 1, () => this.#search());
  readonly #kernels: Kernels = instantiateKernels();
  readonly #modulated: Float32Array = floatsAt(this.#kernels, this.#kernels.samplesAddress(), 2 * SAMPLE_FRAMES);
  readonly #tuner: Tuner = new Tuner(this.#kernels);
  readonly #preamble: PreambleCorrelator = new PreambleCorrelator(this.#kernels, this.#tuner);
  readonly #decoder: BurstDecoder = new BurstDecoder(this.#kernels, this.#tuner);
  readonly #burst: Burst = { startFrame: 0, offsetHz: 0, modulationIndex: NOMINAL_INDEX };
  readonly #reader: FrameReader = new FrameReader();
  readonly #levels: Int8Array = new Int8Array(MAX_BITS);
  /** The best preamble lately. Its gain and bias are for the sum of a bit's samples. */
  readonly #best = { match: 0, framesAgo: 0, gain: 0, bias: 0 };
  #trustedGain: number = 0;

  constructor(sampleRateHz: number, channel: AisChannel, onReception: (reception: Reception) => void) {
    this.#channel = channel;
    this.#onReception = onReception;
    this.#resampler = new Resampler({ inputRateHz: sampleRateHz, outputRateHz: CHANNEL_RATE_HZ, attenuationDb: 50 });
    this.#resampled = new Float32Array(this.#resampler.maxOutputFrames(BLOCK_FRAMES));
  }

  write(samples: Float32Array): void {
    for (let start = 0; start < samples.length; start += BLOCK_FRAMES) {
      const frameCount = this.#resampler.process(samples.subarray(start, start + BLOCK_FRAMES), this.#resampled);
      this.#input.write(this.#resampled, frameCount);
    }
  }

  flush(): void {
    this.write(new Float32Array(BLOCK_FRAMES));
    this.#input.flush();
  }

  dispose(): void {
    this.#resampler.dispose();
  }

  #search(): void {
    const best = this.#best;
    const frame = this.#input.frame++;
    best.framesAgo++;
    this.#correlate(frame);
    if (best.match === 0 || best.framesAgo < PEAK_FRAMES) return;

    const startFrame = frame - best.framesAgo;
    sliceLevels(this.#audio, startFrame, Math.abs(best.gain), best.bias, this.#levels);
    const sliced = this.#reader.read(this.#levels, MAX_BITS, true);
    const gain = this.#trustedGain || Math.abs(best.gain);
    const bytes = sliced ?? this.#detectCoherently(startFrame, gain);
    if (bytes) {
      if (best.match >= TRUSTED_MATCH) this.#trustedGain = gain + (Math.abs(best.gain) - gain) / 4;
      const endFrame = startFrame + (sliced ? this.#reader.endBit : this.#decoder.bitCount) * FRAMES_PER_BIT;
      this.#input.frame = endFrame - 8 * FRAMES_PER_BIT;
      this.#onReception({ bytes, channel: this.#channel, endSeconds: this.#input.secondsAt(endFrame) });
    }
    best.match = 0;
  }

  #correlate(frame: number): void {
    const best = this.#best;
    for (const { steps, mean, energy } of PATTERNS) {
      let sum = 0;
      let squares = 0;
      let product = 0;
      for (let bit = 0; bit < PATTERN_BITS; bit++) {
        const value = sumOfBit(this.#audio, frame + (bit + 1) * FRAMES_PER_BIT);
        sum += value;
        squares += value * value;
        product += value * steps[bit];
      }
      // The small term keeps rounding errors in a steady level from matching.
      const match = (product * product) / (energy * (1.000_001 * squares - (sum * sum) / PATTERN_BITS));
      if (!(match >= LEAST_MATCH && match > best.match)) continue;
      best.match = match;
      best.framesAgo = 0;
      best.gain = product / energy;
      best.bias = sum / PATTERN_BITS - best.gain * mean;
    }
  }

  #detectCoherently(startFrame: number, gain: number): Uint8Array | undefined {
    const bias = this.#best.bias / FRAMES_PER_BIT;
    const turnsPerUnit = NOMINAL_INDEX / 2 / gain;
    let turns = 0;
    for (let frame = 0; frame < LEAD_FRAMES + (MAX_BITS + 16) * FRAMES_PER_BIT; frame++) {
      this.#modulated[2 * frame] = cosineOfTurns(turns);
      this.#modulated[2 * frame + 1] = sineOfTurns(turns);
      turns += turnsPerUnit * (this.#audio[startFrame - LEAD_FRAMES + frame] - bias);
    }
    const preamble = this.#preamble.find(LEAD_FRAMES, 0, this.#burst);
    return preamble && this.#decoder.decode(this.#burst, preamble);
  }
}
