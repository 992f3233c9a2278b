import type { Input } from "../bytes/input.js";
import { Payload, type Span } from "../bytes/payload.js";
import { quote, RecordingError } from "../errors.js";
import { baseName, extensionOf } from "../paths.js";
import type { Layout, Warn } from "./layout.js";
import { readSigmfMetadata, type SigmfMetadata } from "./sigmf-metadata.js";
import { listTar, type Member } from "./tar.js";

/** Opens the file of this name that lies beside the one being opened, if there is one. */
export type OpenSibling = (fileName: string) => Promise<Input | undefined>;

/** The path of the other file of a pair, or of either one, in the same letter case. */
export function sigmfPath(path: string, part: "data" | "meta"): string {
  return path.slice(0, -part.length) + (/(?:DATA|META)$/.test(path) ? part.toUpperCase() : part);
}

export async function readSigmfPair(meta: Input, openData: OpenSibling): Promise<Layout> {
  const metadata = await readSigmfMetadata(meta, whole(meta));
  // Only a file name is taken from the metadata, never a folder.
  const dataName = baseName(metadata.dataset ?? sigmfPath(meta.name, "data"));
  const data = await openData(dataName);
  if (!data) {
    const cause = `${quote(meta.name)} is only metadata, and its samples, ${quote(dataName)}, are missing.`;
    throw new RecordingError("not-found", cause, "Keep both files in one folder. In a browser, choose both.");
  }
  return layOut("sigmf", metadata, data, whole(data));
}

export async function readSigmfArchive(input: Input, warn: Warn): Promise<Layout> {
  const { sizeBytes } = whole(input);
  // macOS adds a "._" companion for each file.
  const members = (await listTar(input)).filter(({ name }) => !baseName(name).startsWith("._"));
  const metas = members.filter(({ name }) => extensionOf(name) === "sigmf-meta");
  const dataName = metas[0] && sigmfPath(metas[0].name, "data");
  const data = members.find(({ name }) => name === dataName);
  if (!data) {
    const cause = `${quote(input.name)} is a tar archive without a whole SigMF recording.`;
    throw new RecordingError("not-iq", cause, "Check that it was copied whole, or unpack it and open a file inside.");
  }
  if (metas.length > 1) warn(`The archive holds ${metas.length} recordings. This is the first; unpack it for others.`);
  const heldBytes = Math.min(data.sizeBytes, sizeBytes - data.position);
  if (heldBytes < data.sizeBytes) warn("The archive is truncated: it holds only the first part of its samples.");
  return layOut("sigmf-archive", await readSigmfMetadata(input, metas[0]), input, { ...data, sizeBytes: heldBytes });
}

function whole({ name, sizeBytes }: Input): Member {
  if (sizeBytes !== undefined) return { name, position: 0, sizeBytes };
  throw new RecordingError("not-seekable", `${quote(name)} is SigMF on a pipe.`, "Save it to a file and open that.");
}

async function layOut(
  container: "sigmf" | "sigmf-archive",
  metadata: SigmfMetadata,
  input: Input,
  data: Member,
): Promise<Layout> {
  const { encoding, channelCount, sampleRateHz, captures } = metadata;
  const spans = spansOf(metadata, data);
  return {
    container,
    payload: await Payload.open(input, (previous) => spans[previous ? previous.index + 1 : 0]),
    kind: metadata.isComplex ? "iq" : "audio",
    channelCount,
    encoding,
    sampleRateHz,
    centerHz: captures[0]?.centerHz,
    startTime: captures[0]?.startTime,
    captures,
  };
}

/** The samples, between the headers that a foreign file may have before each capture. */
function spansOf({ headers, trailingBytes, channelCount, encoding }: SigmfMetadata, data: Member): Span[] {
  const end = data.position + data.sizeBytes - trailingBytes;
  const spans: Span[] = [];
  let position = data.position;
  let sample = 0;
  for (const header of [...headers, { sampleStart: Number.POSITIVE_INFINITY, sizeBytes: 0 }]) {
    const lengthBytes = Math.min((header.sampleStart - sample) * channelCount * encoding.bytes, end - position);
    if (lengthBytes < 0) break;
    spans.push({ position, lengthBytes, index: spans.length });
    position += lengthBytes + header.sizeBytes;
    sample = header.sampleStart;
  }
  return spans;
}
