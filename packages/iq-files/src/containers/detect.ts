import type { Input } from "../bytes/input.js";
import { Payload } from "../bytes/payload.js";
import { damaged, empty, quote, RecordingError } from "../errors.js";
import { baseName, extensionOf } from "../paths.js";
import { identifyForeign } from "./foreign.js";
import type { Layout, Warn } from "./layout.js";
import { readSdriq } from "./sdriq.js";
import { type OpenSibling, readSigmfArchive, readSigmfPair, sigmfPath } from "./sigmf.js";
import { isTar } from "./tar.js";
import { isWav, readWav } from "./wav.js";

const HEAD_BYTES = 512;
/** Enough for every signature but tar's. A slow stream is not kept waiting for more. */
const MIN_STREAM_HEAD_BYTES = 12;

interface Context {
  readonly openSibling: OpenSibling;
  readonly warn: Warn;
  readonly wanted: "iq" | "audio";
  readonly hasFormat: boolean;
}

/** Finds out which container `input` is, by its content where that can tell, and reads its headers. */
export async function readLayout(input: Input, context: Context): Promise<Layout> {
  const { openSibling, warn, wanted } = context;
  const extension = extensionOf(input.name);
  if (extension === "sigmf-meta") return readSigmfPair(input, openSibling);
  if (extension === "sigmf-data") {
    const metaName = baseName(sigmfPath(input.name, "meta"));
    const meta = await openSibling(metaName);
    if (meta) return readSigmfPair(meta, async () => input);
    warn(`Its metadata, ${quote(metaName)}, is missing: keep both files together, and in a browser choose both.`);
  }

  const head = await input.peek(0, HEAD_BYTES, input.sizeBytes === undefined ? MIN_STREAM_HEAD_BYTES : HEAD_BYTES);
  if (head.length === 0) throw empty(input.name);
  if (isWav(head)) return readWav(input, warn);
  if (isTar(head)) return readSigmfArchive(input, warn);
  const foreign = identifyForeign(head);
  if (foreign) {
    const noun = wanted === "iq" ? "an IQ recording" : "WAV audio";
    const remedy = wanted === "iq" ? "Choose a .cu8, .cs16, .cf32, .wav or SigMF recording." : "Choose a WAV file.";
    const cause = `${quote(input.name)} is ${foreign.description}, not ${noun}.`;
    throw new RecordingError(`not-${wanted}`, cause, foreign.remedy ?? remedy);
  }
  if (extension === "sdriq") return readSdriq(input);
  if ((extension === "wav" || extension === "sigmf") && !context.hasFormat) {
    throw damaged(input.name, `it does not start as a .${extension} file does (for bare samples, give --format)`);
  }
  return { container: "raw", payload: await Payload.from(input, 0) };
}
