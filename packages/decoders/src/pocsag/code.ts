import { searchBandOf } from "../carrier/width.js";
import type { DecoderCode } from "../registry/code.js";
import { numberColumn } from "../registry/columns.js";
import { PocsagAudioDecoder } from "./audio-decoder.js";
import { createPocsagDecoder } from "./decoder.js";
import { type PagerOptions, SIGNAL_WIDTH_HZ } from "./descriptor.js";
import type { HeardPage, Page } from "./types.js";

function messageOf({ kind, text, damaged }: Page): string {
  return `${damaged ? "(damaged) " : ""}${kind === "tone" ? "(tone only)" : text}`;
}

export const code: DecoderCode<Page, PagerOptions> = {
  create({ input, sampleRateHz, frequencyHz = 0, options: { content: format, search } }, emit) {
    const onPage = ({ timeSeconds, offsetHz, ...page }: HeardPage): void => emit(page, timeSeconds, offsetHz);
    if (input === "discriminator") return new PocsagAudioDecoder({ sampleRateHz, format, onPage });
    return createPocsagDecoder({ sampleRateHz, ...searchBandOf(frequencyHz, SIGNAL_WIDTH_HZ, search), format, onPage });
  },
  toText: (page) => [
    `${String(page.address).padStart(7)}/${page.function} ${String(page.baud).padStart(4)}  ${messageOf(page)}`,
  ],
  toJson: (page) => page,
  columns: [
    numberColumn("Address", (page) => page.address),
    numberColumn("Function", (page) => page.function),
    numberColumn("Baud", (page) => page.baud),
    { title: "Message", text: messageOf },
  ],
  identity: (page) => `${page.address}/${page.function} ${page.text}`,
};
