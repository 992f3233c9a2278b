import { SEARCH_OPTION, searchBandOf } from "../carrier/width.js";
import { type DecoderDescriptor, defineDecoder } from "../registry/descriptor.js";
import type { Page, PageFormat } from "./types.js";

export interface PagerOptions {
  content: PageFormat;
  search?: number;
}

/** A shift of ±4.5 kHz, and the sidebands of 2400 baud. */
export const SIGNAL_WIDTH_HZ: number = 14_000;

export const pagers: DecoderDescriptor<Page, PagerOptions> = defineDecoder({
  id: "pagers",
  title: "Pagers",
  summary: "decode POCSAG pages at 512, 1200 and 2400 baud, where the law allows it",
  noun: ["page", "pages"],
  options: {
    content: {
      kind: "choice",
      choices: ["auto", "text", "numeric"],
      default: "auto",
      description: "read messages as text or as numeric, or tell which by themselves (auto)",
    },
    search: SEARCH_OPTION,
  },
  whereToTune: "The amateur paging network, DAPNET, is on 439.9875M in much of Europe.",
  input: ({ search }, frequencyHz) => ({
    kind: "baseband",
    bandwidthHz: searchBandOf(frequencyHz, SIGNAL_WIDTH_HZ, search).bandwidthHz,
    minRateHz: SIGNAL_WIDTH_HZ,
  }),
  acceptsAudio: true,
  cost: 2,
  restricted: "Pages are private, and reading them is restricted in many countries.",
  adviseOnSilence: () => "Many paging networks send FLEX, which this does not decode.",
  load: async () => (await import("./code.js")).code,
});
