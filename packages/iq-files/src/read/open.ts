import { type ByteSource, Input } from "../bytes/input.js";
import { readLayout } from "../containers/detect.js";
import { empty, quote, RecordingError, unknownSettings } from "../errors.js";
import { checkTuning } from "../limits.js";
import type { Encoding } from "../samples/encoding.js";
import type { AudioRecording, Overrides, Recording, RecordingInfo } from "../types.js";
import { parseFormatOption, resolve } from "./resolve.js";
import { type Opened, SampleReader } from "./sample-reader.js";

/** A file, and the way to others beside it. Whatever is opened through it is closed again, on failure too. */
export interface Location {
  open(): ByteSource | Promise<ByteSource>;
  openSibling?(fileName: string): ByteSource | undefined | Promise<ByteSource | undefined>;
}

/** Opens an IQ recording from a source of your own, and closes the source with it. A SigMF pair is not one source. */
export function openByteSource(source: ByteSource, overrides: Overrides = {}): Promise<Recording> {
  return openIqAt({ open: () => source }, overrides);
}

export function openIqAt(location: Location, overrides: Overrides): Promise<Recording> {
  return inspect(location, overrides, "iq", (opened, encoding) => {
    const { kind, name, channelCount, container } = opened.info;
    if (kind !== "iq") {
      const mayBeIq = channelCount === 2 || container === "raw";
      const hint = mayBeIq ? ` If it really is IQ, give --format c${encoding?.type}.` : "";
      const remedy = `Choose a recording of the radio signal itself: IQ or baseband, not demodulated sound.${hint}`;
      throw new RecordingError("not-iq", `${quote(name)} is audio, not an IQ recording.`, remedy);
    }
    return createReader(opened, encoding, overrides) as Recording;
  });
}

export function openAudioAt(location: Location, overrides: Overrides): Promise<AudioRecording> {
  return inspect(location, overrides, "audio", (opened, encoding) => {
    if (opened.info.kind !== "audio") {
      const cause = `${quote(opened.info.name)} is an IQ recording, not audio.`;
      throw new RecordingError("not-audio", cause, "Open it as IQ (with -i) and give a frequency to demodulate.");
    }
    return createReader(opened, encoding, overrides) as AudioRecording;
  });
}

export function describeAt(location: Location, overrides: Overrides): Promise<RecordingInfo> {
  return inspect(location, overrides, "iq", async (opened) => {
    await opened.close();
    return opened.info;
  });
}

function createReader(opened: Opened, encoding: Encoding | undefined, overrides: Overrides): RecordingInfo {
  const { info } = opened;
  if (info.sampleCount === 0) throw empty(info.name);
  if (!encoding || info.sampleRateHz === undefined) {
    const known = { format: encoding, rate: info.sampleRateHz, center: info.kind === "iq" ? info.centerHz : 0 };
    const missing = (["format", "rate", "center"] as const).filter((setting) => known[setting] === undefined);
    throw unknownSettings(info.name, missing, info.warnings);
  }
  return Object.assign(new SampleReader(opened, encoding, overrides.swapIq === true), info);
}

async function inspect<Result>(
  location: Location,
  overrides: Overrides,
  wanted: "iq" | "audio",
  finish: (opened: Opened, encoding: Encoding | undefined) => Result | Promise<Result>,
): Promise<Result> {
  const warnings: string[] = [];
  const inputs: Input[] = [];
  const warn = (warning: string): void => {
    if (!warnings.includes(warning)) warnings.push(warning);
  };
  const adopt = (source: ByteSource): Input => inputs[inputs.push(new Input(source)) - 1];
  const openSibling = async (fileName: string): Promise<Input | undefined> => {
    const source = await location.openSibling?.(fileName);
    return source && adopt(source);
  };
  const close = async (): Promise<void> => {
    await Promise.all(inputs.map((input) => input.close()));
  };

  try {
    const input = adopt(await location.open());
    checkTuning(overrides);
    const hasFormat = parseFormatOption(overrides.format) !== undefined;
    const layout = await readLayout(input, { openSibling, warn, wanted, hasFormat });
    const { info, encoding } = await resolve(layout, overrides, wanted, warn);
    return await finish(
      { info: { name: input.name, ...info, warnings }, payload: layout.payload, warn, close },
      encoding,
    );
  } catch (error) {
    await close();
    throw error;
  }
}
