import { RecordingError } from "../errors.js";
import { checkTuning } from "../limits.js";
import { type AudioWriter, type AudioWriterOptions, checkAudioOptions, writeAudioTo } from "../write/audio-writer.js";
import { type IqWriter, type IqWriterOptions, writeIqTo } from "../write/iq-writer.js";
import { sigmfArchiveIn } from "../write/sigmf-archive.js";
import { type ByteSink, QueuedSink } from "../write/sink.js";

/** What is needed of a `FileSystemWritableFileStream`. The browser shows the file only once it is closed. */
export interface WritableFile {
  write(command: { type: "write"; position: number; data: Uint8Array<ArrayBuffer> }): Promise<void>;
  close(): Promise<void>;
}

/** Starts an IQ recording, by default as WAV. SigMF is written as an archive, whose name should end in `.sigmf`. */
export async function createIqWriter(file: WritableFile, options: IqWriterOptions): Promise<IqWriter> {
  checkTuning(options);
  const { container = "wav" } = options;
  const sink = fileSink(file);
  return writeIqTo(container === "sigmf" ? sigmfArchiveIn(sink) : { container, sink }, options);
}

/** Starts a 16-bit audio file, by default as WAV. */
export async function createAudioWriter(file: WritableFile, options: AudioWriterOptions): Promise<AudioWriter> {
  checkAudioOptions(options);
  return writeAudioTo(fileSink(file), options);
}

function fileSink(file: WritableFile): ByteSink {
  return new QueuedSink({
    name: "The file",
    isSeekable: true,
    write: (data, position) => file.write({ type: "write", position, data }).catch(explain),
    close: () => file.close().catch(explain),
  });
}

/** After a failed write the browser will not close the file, and throws away all that it was given. */
function explain(cause: unknown): never {
  if ((cause as Error | undefined)?.name === "QuotaExceededError") {
    const message = "The disk is full, so the browser has discarded the whole recording.";
    throw new RecordingError("disk-full", message, "Free some space, and record again.", { cause });
  }
  const remedy = "Check that the disk is connected and that this page may still write to it.";
  throw new RecordingError(
    "io",
    "The browser could not write the file, and has discarded the whole recording.",
    remedy,
    { cause },
  );
}
