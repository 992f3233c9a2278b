import { sigmfPath } from "../containers/sigmf.js";
import { quote, RecordingError } from "../errors.js";
import { checkTuning } from "../limits.js";
import { extensionOf } from "../paths.js";
import { AUDIO_EXTENSIONS, parseComplexFormat } from "../read/file-name.js";
import { type AudioWriter, type AudioWriterOptions, checkAudioOptions, writeAudioTo } from "../write/audio-writer.js";
import { type IqWriter, type IqWriterOptions, writeIqTo } from "../write/iq-writer.js";
import type { ByteSink } from "../write/sink.js";
import { fs } from "./builtins.js";
import { openSink, replaceFile } from "./sinks.js";
import { explain } from "./system-error.js";

export interface FileOptions {
  /** Replaces an existing file. Without it, that is refused with the code `exists`. */
  overwrite?: boolean;
  /** Gives up waiting for a FIFO's reader, with the code `aborted`. */
  signal?: AbortSignal;
}

const SIGMF_PART = /\.sigmf-(?:data|meta)$/i;
/** Names that would promise another content than what is written. */
const MISLEADING = ["mp3", "flac", "ogg", "opus", "m4a", "aac", "aiff", "sigmf", "sdriq", "gz", "zip"];

/** Starts an IQ recording: SigMF for `.sigmf-data`, WAV for `.wav`, and bare cu8 for `.cu8`, `-` and other names. */
export async function createIqWriter(path: string, options: IqWriterOptions & FileOptions): Promise<IqWriter> {
  checkTuning(options);
  const container = options.container ?? iqContainerOf(path);
  if (container !== "sigmf") return start(path, options, (sink) => writeIqTo({ container, sink }, options));

  const dataPath = SIGMF_PART.test(path) ? sigmfPath(path, "data") : `${path}.sigmf-data`;
  const metaPath = sigmfPath(dataPath, "meta");
  const taken = options.overwrite ? undefined : [dataPath, metaPath].find((part) => fs.existsSync(part));
  if (taken) throw explain("EEXIST", "write", taken);
  const saveMetadata = (json: string): void => replaceFile(metaPath, json);
  return start(dataPath, options, (sink) => writeIqTo({ container, sink, saveMetadata }, options));
}

/** Starts a 16-bit audio file, or bare s16le on stdout for `-`. */
export async function createAudioWriter(path: string, options: AudioWriterOptions & FileOptions): Promise<AudioWriter> {
  checkAudioOptions(options);
  const container = options.container ?? audioContainerOf(path, options.channelCount);
  return start(path, options, (sink) => writeAudioTo(sink, { ...options, container }));
}

async function start<Writer>(path: string, options: FileOptions, begin: (sink: ByteSink) => Writer): Promise<Writer> {
  const sink = await openSink(path, options.overwrite === true, options.signal);
  try {
    return begin(sink);
  } catch (error) {
    await sink.close();
    throw error;
  }
}

function iqContainerOf(path: string): "raw" | "sigmf" | "wav" {
  const extension = extensionOf(path);
  if (SIGMF_PART.test(path)) return "sigmf";
  if (extension === "wav") return "wav";
  const promised = parseComplexFormat(extension)?.type ?? "u8";
  const isMisleading = promised !== "u8" || AUDIO_EXTENSIONS.includes(extension) || MISLEADING.includes(extension);
  if (isMisleading) throw cannotWrite(path, ".sigmf-data, .wav or .cu8");
  return "raw";
}

function audioContainerOf(path: string, channelCount: number): "wav" | "raw" {
  const extension = extensionOf(path);
  const isIqName = SIGMF_PART.test(path) || parseComplexFormat(extension) !== undefined;
  if (path === "-" || extension === "raw" || AUDIO_EXTENSIONS.includes(extension)) return "raw";
  // A channel's I and Q, given as left and right, are just what this name promises.
  if (extension === "cs16" && channelCount === 2) return "raw";
  if (isIqName || MISLEADING.includes(extension)) throw cannotWrite(path, ".wav, or in .raw for bare s16le");
  return "wav";
}

function cannotWrite(path: string, endings: string): RecordingError {
  const cause = `Cannot write ${quote(path)}: that kind of file is not supported here.`;
  return new RecordingError("bad-option", cause, `Give a name that ends in ${endings}.`);
}
