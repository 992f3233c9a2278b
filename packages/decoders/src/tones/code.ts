import type { DecoderCode } from "../registry/code.js";
import { ToneDecoder } from "./decoder.js";
import type { ToneMessage } from "./descriptor.js";
import { formatTone } from "./text.js";

export const code: DecoderCode<ToneMessage, object> = {
  create({ sampleRateHz }, emit) {
    const decoder: ToneDecoder = new ToneDecoder({
      sampleRateHz,
      onTone: (tone) => emit({ tone }, decoder.timeSeconds),
    });
    return decoder;
  },
  toText: ({ tone }) => (tone ? [formatTone(tone)] : []),
  toJson: ({ tone }) => tone && { tone: formatTone(tone) },
  columns: [{ title: "Tone", text: ({ tone }) => (tone ? formatTone(tone) : "none") }],
};
