import type { ByteSource } from "../bytes/input.js";
import { baseName } from "../paths.js";
import { describeAt, type Location, openAudioAt, openIqAt } from "../read/open.js";
import type { AudioRecording, Overrides, Recording, RecordingInfo } from "../types.js";
import { fs } from "./builtins.js";
import { openSource } from "./sources.js";
import { explain } from "./system-error.js";

export interface OpenOptions extends Overrides {
  /** Gives up waiting for the first bytes of a pipe, with the code `aborted`. Once open, use `close`. */
  signal?: AbortSignal;
}

/** Opens an IQ recording: a file, either file of a SigMF pair, a FIFO, or `-` for stdin. */
export function openRecording(path: string, options: OpenOptions = {}): Promise<Recording> {
  return openWith(openIqAt, path, options);
}

/** Opens an audio WAV, or bare mono s16le if its rate is given, as one channel of floats. */
export function openAudio(path: string, options: OpenOptions = {}): Promise<AudioRecording> {
  return openWith(openAudioAt, path, options);
}

/** Says what an IQ or audio file holds, also when its rate, centre or format is unknown. */
export function describeRecording(path: string, options: OpenOptions = {}): Promise<RecordingInfo> {
  return openWith(describeAt, path, options);
}

async function openWith<Result>(
  open: (location: Location, overrides: Overrides) => Promise<Result>,
  path: string,
  options: OpenOptions,
): Promise<Result> {
  const { signal } = options;
  let source: ByteSource | undefined;
  const abort = (): void => void (source?.sizeBytes === undefined && source?.close());
  const location: Location = {
    async open(): Promise<ByteSource> {
      source = await openSource(completeSigmfPath(path));
      if (signal?.aborted) abort();
      return source;
    },
    openSibling(fileName: string): Promise<ByteSource> | undefined {
      const sibling = path.slice(0, path.length - baseName(path).length) + fileName;
      return fs.existsSync(sibling) ? openSource(sibling) : undefined;
    },
  };
  signal?.addEventListener("abort", abort);
  try {
    return await open(location, options);
  } catch (error) {
    throw signal?.aborted ? explain("ABORT_ERR", "read", path) : error;
  } finally {
    signal?.removeEventListener("abort", abort);
  }
}

/** A pair may be named without its extension, or as far as the shell completes it. */
function completeSigmfPath(path: string): string {
  if (path === "-" || fs.existsSync(path)) return path;
  const meta = `${path.replace(/\.sigmf-?$/, "")}.sigmf-meta`;
  return fs.existsSync(meta) ? meta : path;
}
