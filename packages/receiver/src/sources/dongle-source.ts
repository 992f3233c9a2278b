import type { Dongle } from "@superhet/rtlsdr-driver";
import type { SourceState } from "../protocol/events.js";
import type { HardwareSettings } from "../protocol/settings.js";
import type { Block, BlockOptions, SampleFormat, Source } from "./source.js";

type DongleKind = "dongle" | "rtl_tcp" | "demo";

const DEFAULT_SAMPLE_RATE_HZ = 2_400_000;

/** A dongle, however it is reached, with frequencies as they are at the antenna. */
export class DongleSource implements Source {
  readonly format: SampleFormat = "cu8";
  readonly realTime: boolean = true;
  readonly #dongle: Dongle;
  readonly #kind: DongleKind;
  readonly #label: string;
  #converterOffsetHz = 0;
  #timeSeconds = 0;
  /** As asked for. Blocks carry the achieved centre, which differs by the synthesiser's step. */
  #centerHz: number;

  /** Opens a dongle with these settings, and closes it again if one of them is refused. */
  static async open(
    kind: DongleKind,
    connect: () => Promise<Dongle>,
    settings: Partial<HardwareSettings> = {},
    label?: string,
  ): Promise<DongleSource> {
    const source = new DongleSource(await connect(), kind, label);
    try {
      await source.configure({ ...settings, sampleRateHz: settings.sampleRateHz ?? DEFAULT_SAMPLE_RATE_HZ });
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
    this.#label = label ?? `${product || "RTL-SDR"} (${tuner}${serial ? `, serial ${serial}` : ""})`;
    this.#centerHz = Math.round(dongle.settings.frequencyHz);
  }

  get state(): SourceState {
    const { info, settings: achieved } = this.#dongle;
    const { gainDb, digitalAgc, ppm, biasTee, directSampling } = achieved;
    const converterOffsetHz = this.#converterOffsetHz;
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
        settings: { ...span, gainDb, digitalAgc, ppm, biasTee, directSampling, converterOffsetHz },
        gainStepsDb: info.gainStepsDb,
        ranges: ranges.map(({ lowHz, highHz }) => ({
          lowHz: Math.max(0, lowHz - converterOffsetHz),
          highHz: highHz - converterOffsetHz,
        })),
      },
    };
  }

  async *blocks({ signal, blockSeconds }: BlockOptions = {}): AsyncIterable<Block> {
    for await (const { data, droppedSamples, tuning, settled } of this.#dongle.stream({ signal, blockSeconds })) {
      const sampleRateHz = Math.round(tuning.sampleRateHz);
      const centerHz = tuning.frequencyHz - this.#converterOffsetHz;
      const timeSeconds = this.#timeSeconds + droppedSamples / sampleRateHz;
      this.#timeSeconds = timeSeconds + data.length / 2 / sampleRateHz;
      yield { samples: data, centerHz, sampleRateHz, timeSeconds, lostSamples: droppedSamples, settled };
    }
  }

  /** A setting that is refused does not keep the others from being made. The first refusal is thrown. */
  async configure(settings: Partial<HardwareSettings>): Promise<void> {
    const dongle = this.#dongle;
    const { centerHz, sampleRateHz, gainDb, digitalAgc, ppm, biasTee, directSampling, converterOffsetHz } = settings;
    const refusals: unknown[] = [];
    const set = async <Value>(value: Value | undefined, setter: (value: Value) => Promise<unknown>): Promise<void> => {
      if (value !== undefined) await setter.call(dongle, value).catch((error: unknown) => refusals.push(error));
    };
    await set(ppm, dongle.setPpm);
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
    if (refusals.length > 0) throw refusals[0];
  }

  close(): Promise<void> {
    return this.#dongle.close();
  }
}
