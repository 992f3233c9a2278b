import { ReceiverError } from "@superhet/receiver";

declare global {
  interface Window {
    showSaveFilePicker?(options: object): Promise<FileSystemFileHandle>;
  }
  interface FileSystemDirectoryHandle {
    values(): AsyncIterable<FileSystemFileHandle>;
  }
}

const FOLDER = "superhet-recordings";
/** Ten seconds of IQ at the fastest rate. */
const RESERVE_BYTES = 64e6;
const HEADER_BYTES = 1024;
const DOWNLOAD_GRACE_MS = 60_000;

/** Without a save dialog, recordings go to the browser's private disk space and are downloaded from there. */
export function usesPrivateSpace(): boolean {
  return window.showSaveFilePicker === undefined && navigator.storage?.getDirectory !== undefined;
}

/** Over plain http a page may not write to the disk at all. */
export function hasNoDisk(): boolean {
  return window.showSaveFilePicker === undefined && !usesPrivateSpace();
}

export async function isPrivateSpaceLow(): Promise<boolean> {
  const { quota = Number.POSITIVE_INFINITY, usage = 0 } = await navigator.storage.estimate();
  return quota - usage < RESERVE_BYTES;
}

async function privateFolder(): Promise<FileSystemDirectoryHandle> {
  return (await navigator.storage.getDirectory()).getDirectoryHandle(FOLDER, { create: true });
}

/** Asks where a WAV should go. Returns nothing if the listener changes their mind. */
export async function createWavFile(suggestedName: string): Promise<FileSystemFileHandle | undefined> {
  if (usesPrivateSpace()) return (await privateFolder()).getFileHandle(suggestedName, { create: true });
  if (!window.showSaveFilePicker) {
    throw new ReceiverError({
      code: "cannot-record",
      message: "The browser will not let this page write to the disk.",
      remedy: "Open it over https or on localhost, outside private browsing.",
    });
  }
  try {
    return await window.showSaveFilePicker({ suggestedName, types: [{ accept: { "audio/wav": [".wav"] } }] });
  } catch (error) {
    if (error instanceof DOMException && error.name === "AbortError") return undefined;
    throw error;
  }
}

export async function listPrivateFiles(): Promise<File[]> {
  const files: File[] = [];
  for await (const handle of (await privateFolder()).values()) {
    if (handle.name.endsWith(".wav")) files.push(await handle.getFile());
  }
  return files.filter((file) => file.size > 0).sort((first, second) => second.lastModified - first.lastModified);
}

export interface StoredRecording {
  file: File;
  kind: "Audio" | "IQ";
  durationSeconds: number;
}

/** For a WAV that this page wrote. */
export async function describeRecording(file: File): Promise<StoredRecording> {
  const head = await file.slice(0, HEADER_BYTES).arrayBuffer();
  const text = new TextDecoder("latin1").decode(head);
  const [formatAt, dataAt] = [text.indexOf("fmt "), text.indexOf("data")];
  const bytesPerSecond = formatAt < 0 ? 0 : new DataView(head).getUint32(formatAt + 16, true);
  const durationSeconds = bytesPerSecond && (file.size - dataAt - 8) / bytesPerSecond;
  return { file, kind: file.name.endsWith("_iq.wav") ? "IQ" : "Audio", durationSeconds };
}

export async function deletePrivateFile(name: string): Promise<void> {
  await (await privateFolder()).removeEntry(name);
}

export function download(file: File): void {
  const href = URL.createObjectURL(file);
  Object.assign(document.createElement("a"), { href, download: file.name }).click();
  setTimeout(() => URL.revokeObjectURL(href), DOWNLOAD_GRACE_MS);
}

/** With the frequency written as other radio programs look for it in a name. */
export function recordingName(kind: "audio" | "iq" | "sigmf", frequencyHz: number, time: Date): string {
  const stamp = time
    .toISOString()
    .replace(/[-:]|\.\d+/g, "")
    .replace("T", "_");
  return `superhet_${stamp}_${Math.round(frequencyHz)}Hz${kind === "sigmf" ? ".sigmf" : `_${kind}.wav`}`;
}
