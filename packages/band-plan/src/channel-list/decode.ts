import { BandPlanError } from "../error.js";

/** About 30,000 rows of a CHIRP file. */
const LARGEST_BYTES = 4 * 2 ** 20;

function utf16Of(bytes: Uint8Array): "utf-16le" | "utf-16be" | undefined {
  const [first, second] = bytes;
  if ((first === 0xff && second === 0xfe) || (first !== 0 && second === 0)) return "utf-16le";
  if ((first === 0xfe && second === 0xff) || (first === 0 && second !== 0)) return "utf-16be";
  return undefined;
}

function decode(bytes: Uint8Array, warn: (warning: string) => void): string {
  const utf16 = utf16Of(bytes);
  if (utf16) return new TextDecoder(utf16).decode(bytes);
  const text = new TextDecoder().decode(bytes);
  if (!text.includes("\ufffd")) return text;
  warn("The file is not UTF-8, and was read as Western European text. If names look wrong, save it as UTF-8.");
  return new TextDecoder("windows-1252").decode(bytes);
}

/** The text of a file, however an editor or a spreadsheet saved it, with `\n` between its lines. */
export function decodeText(bytes: Uint8Array, warn: (warning: string) => void): string {
  if (bytes.length > LARGEST_BYTES) {
    throw new BandPlanError({
      code: "list-too-large",
      message: `A channel list may have ${LARGEST_BYTES / 2 ** 20} MB at most.`,
      remedy: "Check that this is the right file, or split it.",
    });
  }
  const text = decode(bytes, warn);
  if (text.includes("\0")) {
    throw new BandPlanError({
      code: "list-not-text",
      message: "This is not a text file. A workbook or a radio image cannot be read as a channel list.",
      remedy: "Export it as CSV from the spreadsheet or from CHIRP.",
    });
  }
  return text.replace(/\r{0,2}\n|\r/g, "\n").replaceAll("\x1a", "");
}
