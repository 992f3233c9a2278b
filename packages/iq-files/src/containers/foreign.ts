import { tagAt } from "../bytes/input.js";

export interface ForeignFile {
  /** Completes "The file is …". */
  readonly description: string;
  /** What to do, if the file may well hold samples. */
  readonly remedy?: string;
}

const UNPACK = "Unpack it first, and open the recording inside.";
const CONVERT = "Convert it to WAV first, for example with sox or ffmpeg.";

/** Signatures of three bytes or more, at an offset, which samples will hardly match by chance. */
const SIGNATURES: readonly [offset: number, magic: string, description: string, remedy?: string][] = [
  [0, "\x89PNG", "a PNG image"],
  [0, "\xff\xd8\xff\xe0", "a JPEG image"],
  [0, "\xff\xd8\xff\xe1", "a JPEG image"],
  [0, "\xff\xd8\xff\xdb", "a JPEG image"],
  [0, "GIF8", "a GIF image"],
  [0, "%PDF", "a PDF document"],
  [0, "\x7fELF", "a program"],
  [0, "PK\x03\x04", "a zip archive", UNPACK],
  [0, "\x1f\x8b\x08", "a gzip file", UNPACK],
  [0, "\xfd7zXZ", "an xz file", UNPACK],
  [0, "\x28\xb5\x2f\xfd", "a zstd file", UNPACK],
  [4, "1AY&SY", "a bzip2 file", UNPACK],
  [0, "7z\xbc\xaf", "a 7z archive", UNPACK],
  [0, "Rar!", "a RAR archive", UNPACK],
  [0, "fLaC", "FLAC audio", CONVERT],
  [0, "OggS", "Ogg audio", CONVERT],
  [0, "ID3", "MP3 audio", CONVERT],
  [4, "ftyp", "MP4 audio or video", CONVERT],
  [8, "AIFF", "AIFF audio", CONVERT],
  [0, "RIFX", "a big-endian WAV file", CONVERT],
  [0, "riff\x2e\x91", "a Wave64 file", CONVERT],
  [0, "RIFF", "a RIFF file of another kind than WAV"],
];

const MIN_TEXT_BYTES = 4;

/** Recognises, from its first bytes, a file that is not samples. */
export function identifyForeign(head: Uint8Array): ForeignFile | undefined {
  for (const [offset, magic, description, remedy] of SIGNATURES) {
    if (tagAt(head, offset, offset + magic.length) === magic) return { description, remedy };
  }
  return isText(head) ? { description: "text" } : undefined;
}

/** A weak 8-bit signal can consist of a few printable codes, so text must have spaces, digits or variety too. */
function isText(head: Uint8Array): boolean {
  const text = new TextDecoder().decode(head, { stream: true });
  const isPrintable = !/[\p{Cc}\ufffd]/u.test(text.replace(/[\t\r\n]/g, ""));
  return head.length >= MIN_TEXT_BYTES && isPrintable && (/\S\s|^\d{16}/.test(text) || new Set(text).size >= 16);
}
