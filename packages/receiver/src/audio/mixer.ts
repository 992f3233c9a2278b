/** A change of gain is spread over this long, so that it makes no click. */
const RAMP_SECONDS = 0.005;

/** One channel's way into the mix. Gains are for the left (or only) and the right output. */
export class MixerInput {
  /** Frames that this input has added beyond what was taken out. */
  filledFrames: number;
  readonly gains: [number, number] = [0, 0];
  readonly wantedGains: [number, number] = [0, 0];

  constructor(filledFrames: number) {
    this.filledFrames = filledFrames;
  }
}

/** Sums channels that deliver the same rate in uneven portions. */
export class Mixer {
  readonly #inputs: Set<MixerInput> = new Set();
  readonly #channelCount: 1 | 2;
  readonly #rampStep: number;
  readonly #rampFrames: number;
  #sum: Float32Array = new Float32Array(0);
  /** The part of `#sum` that holds sound; the rest is stale. */
  #writtenFrames = 0;
  /** Ready whatever the inputs do. */
  #silentFrames = 0;

  constructor(sampleRateHz: number, channelCount: 1 | 2) {
    this.#channelCount = channelCount;
    this.#rampStep = 1 / (RAMP_SECONDS * sampleRateHz);
    this.#rampFrames = Math.ceil(RAMP_SECONDS * sampleRateHz) + 1;
  }

  /** Frames to which every input has added. */
  get readyFrames(): number {
    let frames = this.#inputs.size > 0 ? Number.POSITIVE_INFINITY : Math.floor(this.#silentFrames);
    for (const input of this.#inputs) frames = Math.min(frames, input.filledFrames);
    return frames;
  }

  connect(): MixerInput {
    const input = new MixerInput(this.readyFrames);
    this.#inputs.add(input);
    return input;
  }

  disconnect(input: MixerInput): void {
    this.#inputs.delete(input);
    this.#silentFrames = this.#writtenFrames;
  }

  setLevel({ wantedGains }: MixerInput, volume: number, pan: number): void {
    const stereo = this.#channelCount === 2;
    wantedGains[0] = stereo ? volume * Math.min(1, 1 - pan) : volume;
    wantedGains[1] = stereo ? volume * Math.min(1, 1 + pan) : volume;
  }

  /** Keeps time while there is no input. */
  idle(frames: number): void {
    if (this.#inputs.size === 0) this.#silentFrames += frames;
  }

  add(input: MixerInput, samples: Float32Array, channelCount: 1 | 2): void {
    const frames = samples.length / channelCount;
    // A change of gain takes the slow way, which the rest of a long portion need not.
    if (frames > this.#rampFrames && isChanging(input)) {
      this.#addPortion(input, samples.subarray(0, this.#rampFrames * channelCount), channelCount);
      this.#addPortion(input, samples.subarray(this.#rampFrames * channelCount), channelCount);
    } else this.#addPortion(input, samples, channelCount);
  }

  #addPortion(input: MixerInput, samples: Float32Array, channelCount: 1 | 2): void {
    const frames = samples.length / channelCount;
    const first = input.filledFrames;
    const asItIs = channelCount === this.#channelCount && first === this.#writtenFrames && isUnity(input);
    this.#extendTo(first + frames, !asItIs);
    if (asItIs) this.#sum.set(samples, first * channelCount);
    else this.#accumulate(input, samples, channelCount);
    input.filledFrames += frames;
  }

  /** Hands over all that is ready. The samples are valid only during the call. */
  drain(deliver: (samples: Float32Array) => void): void {
    const frames = this.readyFrames;
    if (frames === 0) return;
    this.#extendTo(frames, true);
    const width = this.#channelCount;
    deliver(this.#sum.subarray(0, frames * width));
    this.#sum.copyWithin(0, frames * width, this.#writtenFrames * width);
    this.#writtenFrames -= frames;
    this.#silentFrames = Math.max(0, this.#silentFrames - frames);
    for (const input of this.#inputs) input.filledFrames -= frames;
  }

  #extendTo(frames: number, clear: boolean): void {
    if (frames <= this.#writtenFrames) return;
    const width = this.#channelCount;
    if (frames * width > this.#sum.length) {
      const larger = new Float32Array(2 * frames * width);
      larger.set(this.#sum);
      this.#sum = larger;
    }
    if (clear) this.#sum.fill(0, this.#writtenFrames * width, frames * width);
    this.#writtenFrames = frames;
  }

  #accumulate({ gains, wantedGains, filledFrames }: MixerInput, samples: Float32Array, channelCount: 1 | 2): void {
    const [sum, width, step] = [this.#sum, this.#channelCount, this.#rampStep];
    let [left, right] = gains;
    for (let from = 0, to = filledFrames * width; from < samples.length; from += channelCount, to += width) {
      left = approach(left, wantedGains[0], step);
      right = approach(right, wantedGains[1], step);
      const leftSample = left * samples[from];
      const rightSample = right * samples[from + channelCount - 1];
      if (width === 1) sum[to] += (leftSample + rightSample) / 2;
      else {
        sum[to] += leftSample;
        sum[to + 1] += rightSample;
      }
    }
    gains[0] = left;
    gains[1] = right;
  }
}

function isChanging({ gains, wantedGains }: MixerInput): boolean {
  return gains[0] !== wantedGains[0] || gains[1] !== wantedGains[1];
}

function isUnity(input: MixerInput): boolean {
  return input.gains[0] === 1 && input.gains[1] === 1 && !isChanging(input);
}

function approach(value: number, wanted: number, step: number): number {
  return value < wanted ? Math.min(wanted, value + step) : Math.max(wanted, value - step);
}
