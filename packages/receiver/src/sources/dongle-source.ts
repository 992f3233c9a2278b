import type { Dongle } from "@superhet/rtlsdr-driver";
import type { AdaptiveGain } from "../gain/adaptive-gain.js";
import { toProblem } from "../problem.js";
import type { SourceState } from "../protocol/events.js";
import type { HardwareSettings } from "../protocol/settings.js";
import type { Block, BlockOptions, SampleFormat, Source } from "./source.js";
import { ZeroIfCorrection } from "./zero-if-correction.js";

type DongleKind = "dongle" | "rtl_tcp" | "demo";

const DEFAULT_SAMPLE_RATE_HZ = 2_400_000;
/** Where adaptive gain starts its search, if no gain was set: within reach of either end. */
const MIDDLING_GAIN_DB = 29;
const BIAS_TEE_WARNING = "This dongle's bias tee is always on, as its EEPROM asks: the antenna socket is powered.";

/** A dongle, however it is reached, with frequencies as they are at the antenna. */
export class DongleSource implements Source {
  readonly format: SampleFormat = "cu8";
  readonly realTime: boolean = true;
  readonly warnings: readonly string[];
  reopen?: Source["reopen"];
  readonly #dongle: Dongle;
  readonly #kind: DongleKind;
  readonly #label: string;
  #converterOffsetHz = 0;
  #timeSeconds = 0;
  /** As asked for. Blocks carry the achieved centre, which differs by the synthesiser's step. */
  #centerHz: number;
  #adaptive: AdaptiveGain | undefined;
  /** Calls of `configure` in progress, during which samples say nothing about the gain. */
  #changeCount = 0;
  readonly #correction: ZeroIfCorrection = new ZeroIfCorrection();

  /** Opens a dongle with these settings, and closes it again if one of them is refused. */
  static async open(
    kind: DongleKind,
    connect: () => Promise<Dongle>,
    settings: Partial<HardwareSettings> = {},
    label?: string,
  ): Promise<DongleSource> {
    const dongle = await connect();
    const source = new DongleSource(dongle, kind, label);
    // A dongle opens with its AGC on, unless it has none.
    const gainDb = settings.gainDb ?? (dongle.settings.gainDb === "auto" ? undefined : "auto");
    try {
      await source.configure({ ...settings, gainDb, sampleRateHz: settings.sampleRateHz ?? DEFAULT_SAMPLE_RATE_HZ });
      return source;
    } catch (error) {
      await source.close();
      throw error;
    }
  }

  private constructor(dongle: Dongle, kind: DongleKind, label: string | undefined) {
    const { product, serial, tuner } = dongle.info;
    this.#dongle = dongle;
    this.#kind = kind;
    this.warnings = dongle.info.biasTeeAlwaysOn ? [BIAS_TEE_WARNING] : [];
    this.#label = label ?? `${product || "RTL-SDR"} (${tuner}${serial ? `, serial ${serial}` : ""})`;
    this.#centerHz = Math.round(dongle.settings.frequencyHz);
  }

  get state(): SourceState {
    const { info, settings: achieved } = this.#dongle;
    const { gainDb, digitalAgc, ppm, biasTee, directSampling } = achieved;
    const converterOffsetHz = this.#converterOffsetHz;
    const adaptiveGain = this.#adaptive !== undefined;
    const span = { centerHz: this.#centerHz, sampleRateHz: Math.round(achieved.sampleRateHz) };
    const ranges = directSampling === "off" ? info.frequencyRanges : [info.directSamplingRange];
    return {
      kind: this.#kind,
      label: this.#label,
      simulated: this.#kind === "demo",
      ...span,
      hardware: {
        tuner: info.tuner,
        serial: info.serial,
        settings: { ...span, gainDb, adaptiveGain, digitalAgc, ppm, biasTee, directSampling, converterOffsetHz },
        gainStepsDb: info.gainStepsDb,
        ranges: ranges.map(({ lowHz, highHz }) => ({
          lowHz: Math.max(0, lowHz - converterOffsetHz),
          highHz: highHz - converterOffsetHz,
        })),
      },
    };
  }

  async *blocks({ signal, blockSeconds, onChange }: BlockOptions = {}): AsyncIterable<Block> {
    for await (const block of this.#dongle.stream({ signal, blockSeconds })) {
      const { data, droppedSamples, tuning, settled } = block;
      if (this.#dongle.info.zeroIf && this.#dongle.settings.directSampling === "off") this.#correction.apply(block);
      const sampleRateHz = Math.round(tuning.sampleRateHz);
      const centerHz = tuning.frequencyHz - this.#converterOffsetHz;
      const timeSeconds = this.#timeSeconds + droppedSamples / sampleRateHz;
      this.#timeSeconds = timeSeconds + data.length / 2 / sampleRateHz;
      yield { samples: data, centerHz, sampleRateHz, timeSeconds, lostSamples: droppedSamples, settled };
      const adaptive = settled && tuning.id === this.#dongle.tuning.id ? this.#activeGain : undefined;
      if (!adaptive?.write(data, sampleRateHz) || signal?.aborted) continue;
      await this.#dongle.setGain(adaptive.gainDb).catch((error: unknown) => {
        // Closing ends the blocks quietly, whenever it comes.
        if (toProblem(error).code !== "closed") throw error;
      });
      onChange?.();
    }
  }

  /** A setting that is refused does not keep the others from being made. The first refusal is thrown. */
  async configure(settings: Partial<HardwareSettings>): Promise<void> {
    this.#changeCount++;
    await this.#apply(settings).finally(() => this.#changeCount--);
  }

  close(): Promise<void> {
    this.#stopAdapting();
    this.#correction.dispose();
    return this.#dongle.close();
  }

  /** The tuner's gain does nothing to direct sampling, and the digital AGC hides what it does. */
  get #activeGain(): AdaptiveGain | undefined {
    const { directSampling, digitalAgc } = this.#dongle.settings;
    return this.#changeCount === 0 && directSampling === "off" && !digitalAgc ? this.#adaptive : undefined;
  }

  async #apply(settings: Partial<HardwareSettings>): Promise<void> {
    const dongle = this.#dongle;
    const { centerHz, sampleRateHz, gainDb, digitalAgc, ppm, biasTee, directSampling, converterOffsetHz } = settings;
    const refusals: unknown[] = [];
    const set = async <Value>(value: Value | undefined, setter: (value: Value) => Promise<unknown>): Promise<void> => {
      if (value !== undefined) await setter.call(dongle, value).catch((error: unknown) => refusals.push(error));
    };
    await set(ppm, dongle.setPpm);
    const { adaptiveGain = gainDb === undefined ? undefined : false } = settings;
    if (adaptiveGain === false) this.#stopAdapting();
    await set(gainDb, dongle.setGain);
    await set(digitalAgc, dongle.setDigitalAgc);
    await set(biasTee, dongle.setBiasTee);
    await set(sampleRateHz, dongle.setSampleRate);
    await set(directSampling, dongle.setDirectSampling);
    this.#converterOffsetHz = converterOffsetHz ?? this.#converterOffsetHz;
    if (directSampling !== undefined || converterOffsetHz !== undefined) {
      this.#centerHz = Math.round(dongle.settings.frequencyHz - this.#converterOffsetHz);
    }
    await set(centerHz, async (wantedHz) => {
      await dongle.setFrequency(wantedHz + this.#converterOffsetHz);
      this.#centerHz = wantedHz;
    });
    // Where the tuner has no AGC, ours stands in.
    const adapts = adaptiveGain || (gainDb === "auto" && dongle.settings.gainDb !== "auto");
    await set(adapts || undefined, () => this.#startAdapting());
    this.#adaptive?.moveTo(this.#centerHz);
    const adaptedDb = this.#adaptive?.gainDb;
    if (adaptedDb !== dongle.settings.gainDb) await set(adaptedDb, dongle.setGain);
    if (refusals.length > 0) throw refusals[0];
  }

  /** A tuner whose gains are unknown, as some behind rtl_tcp are, keeps the gain that it has. */
  async #startAdapting(): Promise<void> {
    const { info, settings } = this.#dongle;
    if (this.#adaptive || info.gainStepsDb.length === 0) return;
    const { AdaptiveGain } = await import("../gain/adaptive-gain.js");
    const gainDb = await this.#dongle.setGain(settings.gainDb === "auto" ? MIDDLING_GAIN_DB : settings.gainDb);
    this.#adaptive = new AdaptiveGain(info.gainStepsDb, Number(gainDb), this.#centerHz);
  }

  #stopAdapting(): void {
    this.#adaptive?.dispose();
    this.#adaptive = undefined;
  }
}
