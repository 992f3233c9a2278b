import type { ByteSource } from "../bytes/input.js";
import { quote, RecordingError } from "../errors.js";
import { extensionOf } from "../paths.js";
import { describeAt, type Location, openAudioAt, openIqAt } from "../read/open.js";
import type { AudioRecording, Overrides, Recording, RecordingInfo } from "../types.js";

/** What is needed of a `File`. */
export interface NamedBlob {
  readonly name: string;
  readonly size: number;
  slice(start: number, end: number): { arrayBuffer(): Promise<ArrayBuffer> };
}

/** Each read of a File is a trip to another process, so one near the last fetches at least this much. */
const BLOCK_BYTES = 2 ** 20;

/** Opens the IQ recording among the files that the user chose: one file, or the two of a SigMF pair. */
export function openRecording(files: readonly NamedBlob[], overrides: Overrides = {}): Promise<Recording> {
  return openIqAt(locate(files), overrides);
}

/** Opens an audio WAV, or bare mono s16le if its rate is given, as one channel of floats. */
export function openAudio(files: readonly NamedBlob[], overrides: Overrides = {}): Promise<AudioRecording> {
  return openAudioAt(locate(files), overrides);
}

/** Says what an IQ or audio file holds, also when its rate, centre or format is unknown. */
export function describeRecording(files: readonly NamedBlob[], overrides: Overrides = {}): Promise<RecordingInfo> {
  return describeAt(locate(files), overrides);
}

function locate(files: readonly NamedBlob[]): Location {
  return {
    open(): ByteSource {
      const meta = files.find(({ name }) => extensionOf(name) === "sigmf-meta");
      if (files.length === 1 || (meta && files.length === 2)) return blobSource(meta ?? files[0]);
      const remedy = "Choose one recording: a single file, or a .sigmf-data file with its .sigmf-meta.";
      throw new RecordingError("bad-option", `${files.length} files were chosen.`, remedy);
    },
    openSibling(fileName: string): ByteSource | undefined {
      const file = files.find(({ name }) => name.toLowerCase() === fileName.toLowerCase());
      return file && blobSource(file);
    },
  };
}

function blobSource(file: NamedBlob): ByteSource {
  let block: Uint8Array = new Uint8Array(0);
  let blockStart = 0;
  return {
    name: file.name,
    sizeBytes: file.size,
    async read(position: number, target: Uint8Array): Promise<number> {
      if (position < blockStart || position >= blockStart + block.length) {
        const isNear = position > blockStart - BLOCK_BYTES && position < blockStart + block.length + BLOCK_BYTES;
        const lengthBytes = Math.max(isNear ? BLOCK_BYTES : 0, target.length);
        // A reader that goes backward, as a waterfall does, will next want what lies before.
        const start = position < blockStart ? Math.max(0, position + target.length - lengthBytes) : position;
        block = await fetchBlock(file, start, lengthBytes);
        blockStart = start;
      }
      const part = block.subarray(position - blockStart, position - blockStart + target.length);
      target.set(part);
      return part.length;
    },
    close(): void {
      block = new Uint8Array(0);
    },
  };
}

async function fetchBlock(file: NamedBlob, position: number, lengthBytes: number): Promise<Uint8Array> {
  try {
    return new Uint8Array(await file.slice(position, position + lengthBytes).arrayBuffer());
  } catch (cause) {
    const message = `Cannot read ${quote(file.name)}: it is a folder, or was changed or moved after it was chosen.`;
    throw new RecordingError("io", message, "Choose the file again.", { cause });
  }
}
