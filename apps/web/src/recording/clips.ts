import type { AudioWriter, IqWriter } from "@superhet/iq-files";
import { type ClipEvent, type ClipRequest, type Problem, ReceiverError } from "@superhet/receiver";
import { middleOf } from "../math/range.js";
import type { Session } from "../radio/session.js";
import { recordingName } from "./files.js";
import { MemoryFile } from "./memory-file.js";

/** A clip is put together in memory: 22 minutes of stereo, or 83 s of a broadcast's I and Q. */
const MOST_BYTES = 256e6;

const TOO_LARGE: Problem = {
  code: "clip-too-large",
  message: `That would be more than the ${MOST_BYTES / 1e6} MB that a selection may be saved as.`,
  remedy: "Select a shorter time or a narrower range, or record the whole band's IQ under Setup.",
};
const INTERRUPTED: Problem = {
  code: "clip-interrupted",
  message: "The receiver stopped while the selection was being saved.",
  remedy: "Select it again once the radio plays.",
};

export type ClipWish = Omit<ClipRequest, "type" | "id">;

export interface SavedClip {
  /** What there was before any problem. */
  file?: File;
  problem?: Problem;
}

let lastId = 0;

/** The answer to a command, or a problem if the receiver goes away first. */
function answerTo(session: Session, id: number, send: () => void): Promise<ClipEvent | undefined> {
  return new Promise((resolve) => {
    const finish = (event?: ClipEvent): void => {
      for (const stop of stops) stop();
      resolve(event);
    };
    const stops = [
      session.on("clip", (event) => event.id === id && finish(event)),
      session.subscribe(() => session.isRunning || finish()),
    ];
    if (session.isRunning) send();
    else finish();
  });
}

async function createWriter(
  wish: ClipWish,
  { source, status }: Session,
  { sampleRateHz, channelCount }: ClipEvent,
): Promise<{ file: MemoryFile; writer: AudioWriter | IqWriter }> {
  const { of: subject, fromSeconds, toSeconds } = wish;
  const isAudio = "mode" in subject;
  const bytesPerValue = isAudio ? Int16Array.BYTES_PER_ELEMENT : Float32Array.BYTES_PER_ELEMENT;
  if ((toSeconds - fromSeconds) * sampleRateHz * channelCount * bytesPerValue > MOST_BYTES)
    throw new ReceiverError(TOO_LARGE);
  const { createAudioWriter, createIqWriter } = await import("@superhet/iq-files/browser");
  const zeroMs = source?.playback ? source.startTimeMs : status && Date.now() - 1000 * status.timeSeconds;
  const startTime = zeroMs === undefined ? undefined : new Date(zeroMs + 1000 * fromSeconds);
  const frequencyHz = isAudio ? subject.frequencyHz : middleOf(subject);
  const file = new MemoryFile(recordingName(isAudio ? "audio" : "sigmf", frequencyHz, startTime ?? new Date()));
  if (isAudio) return { file, writer: await createAudioWriter(file, { sampleRateHz, channelCount }) };
  const description = source?.simulated ? "Simulated signals" : undefined;
  const facts = { sampleRateHz, centerHz: frequencyHz, startTime, description };
  return { file, writer: await createIqWriter(file, { container: "sigmf", sampleFormat: "cf32", ...facts }) };
}

/** Fetches a clip from the receiver: a channel's sound as WAV, or a range's I and Q as a SigMF archive. */
export async function fetchClip(
  session: Session,
  wish: ClipWish,
  onProgress: (share: number) => void,
): Promise<SavedClip> {
  const id = ++lastId;
  let portion = await answerTo(session, id, () => session.send({ type: "clip.start", id, ...wish }));
  if (!portion || portion.problem) return { problem: portion?.problem ?? INTERRUPTED };
  const { file, writer } = await createWriter(wish, session, portion);
  while (portion && !portion.problem) {
    if ("noteGap" in writer) writer.noteGap(portion.lostFrames);
    await writer.write(portion.samples);
    onProgress(writer.sampleCount / portion.sampleRateHz / (wish.toSeconds - wish.fromSeconds));
    if (portion.isLast) break;
    portion = await answerTo(session, id, () => session.send({ type: "clip.next", id }));
  }
  await writer.close();
  return { file: file.toFile(), problem: portion ? portion.problem : INTERRUPTED };
}
