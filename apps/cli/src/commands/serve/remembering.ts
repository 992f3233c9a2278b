import { formatFrequency, type HardwareSettings, type ReceiverEvent, toProblem } from "@superhet/receiver";
import type { Source } from "@superhet/receiver/node";
import { sourceRequestOf } from "../../input/source-request.js";
import type { InputOptions } from "../../options/input-options.js";
import { dongleKeyOf, hasNamesake, signedPpm } from "../../saved/correction.js";
import { loadDongle, saveDongle } from "../../saved/dongle-file.js";
import { say } from "../../terminal/messages.js";

/** A dragged dial or a scan must not wear out a memory card, so settings are written once they have stood this long. */
const SETTLED_MS = 1000;

type Settings = Partial<HardwareSettings>;

/** The simulated dongle is remembered too, for whoever tries the server without a real one. */
async function keyOf(source: Source, options: InputOptions): Promise<string | undefined> {
  if (source.state.kind === "demo") return "demo";
  if (!(await hasNamesake(source))) return dongleKeyOf(source, options);
  say("Settings are not remembered, as another dongle has the same serial. See superhet eeprom --serial.");
  return undefined;
}

/** The names of the settings that flags have given. Those that depend on them do not come back either. */
function overruledBy(options: InputOptions): Set<string> {
  const request = sourceRequestOf({ ...options, input: "demo" });
  const flags = Object.entries((request.kind === "demo" && request.settings) || {});
  const names = new Set(flags.flatMap(([name, value]) => (value === undefined ? [] : name)));
  if (options.gain !== undefined) names.add("gainDb").add("adaptiveGain");
  if (options.center !== undefined) names.add("directSampling");
  if (options.directSampling !== undefined) names.add("centerHz");
  return names;
}

function describe({
  centerHz,
  sampleRateHz,
  gainDb,
  adaptiveGain,
  ppm,
  directSampling,
  converterOffsetHz,
}: Settings): string {
  const parts = [
    centerHz !== undefined && formatFrequency(centerHz),
    sampleRateHz && formatFrequency(sampleRateHz).replace("Hz", "S/s"),
    adaptiveGain
      ? "adaptive gain"
      : gainDb !== undefined && (gainDb === "auto" ? "automatic gain" : `${gainDb} dB of gain`),
    ppm && `${signedPpm(ppm)} ppm`,
    directSampling && directSampling !== "off" && "direct sampling",
    converterOffsetHz && "a converter",
  ];
  return parts.filter(Boolean).join(", ");
}

/** Keeps a served dongle's settings from one start to the next, whoever sets them. */
export class SettingsMemory {
  readonly #key: string;
  #saved = "";
  #unsaved: HardwareSettings | undefined;
  #timer: NodeJS.Timeout | undefined;
  #writing: Promise<boolean> = Promise.resolve(true);

  /** Sets the source as it was left, but for what the flags say. Only dongles are remembered. */
  static async restore(source: Source, options: InputOptions): Promise<SettingsMemory | undefined> {
    const key = await keyOf(source, options);
    if (key === undefined) return undefined;
    const { serving, calibration } = (await loadDongle(key)) ?? {};
    const overruled = overruledBy(options);
    if (calibration && serving && calibration.time > serving.time) overruled.add("ppm");
    // The antenna may have been changed meanwhile, for one that power would harm.
    const { biasTee, ...settings } = serving?.settings ?? {};
    const restored: Settings = Object.fromEntries(Object.entries(settings).filter(([name]) => !overruled.has(name)));
    try {
      const present: Record<string, unknown> = { ...source.state.hardware?.settings };
      const changes = Object.entries(restored).filter(([name, value]) => value !== present[name]);
      // A gain that is set alone would end adaptive gain, so the two go together.
      const { gainDb, adaptiveGain } = restored;
      await source.configure?.({ ...Object.fromEntries(changes), gainDb, adaptiveGain });
      if (describe(restored)) say(`Starting as it was left: ${describe(restored)}.`);
    } catch (error) {
      say(`Not all of the saved settings could be used: ${toProblem(error).message}`);
    }
    if (biasTee && !options.biasTee)
      say("The bias tee was on, and is now off. To have it on from the start, give --bias-tee.");
    return new SettingsMemory(key);
  }

  private constructor(key: string) {
    this.#key = key;
  }

  observe(event: ReceiverEvent): void {
    const settings =
      event.type === "state" && event.state.phase === "running" && event.state.source?.hardware?.settings;
    if (!settings) return;
    // Adaptive gain finds its own way back.
    const text = JSON.stringify({ ...settings, gainDb: settings.adaptiveGain || settings.gainDb });
    if (text === this.#saved) return;
    this.#saved = text;
    this.#unsaved = settings;
    clearTimeout(this.#timer);
    this.#timer = setTimeout(() => this.#save(), SETTLED_MS);
  }

  async close(): Promise<void> {
    clearTimeout(this.#timer);
    this.#save();
    await this.#writing;
  }

  /** After one failure, which the user is told of, it stops trying. */
  #save(): void {
    const settings = this.#unsaved;
    if (!settings) return;
    this.#unsaved = undefined;
    const serving = { time: new Date().toISOString(), settings };
    this.#writing = this.#writing.then((canWrite) => canWrite && saveDongle(this.#key, { serving }));
  }
}
