export {
  type Band,
  bandAt,
  bandsOf,
  guessRegion,
  type Region,
  type Service,
  usualMode,
} from "./bands.js";
export type { ChannelEntry, Tone } from "./channel-list/entry.js";
export { type ChannelList, formatChannelList, parseChannelList } from "./channel-list/index.js";
export { channelNameOf, type NamedChannel, resolveChannelName } from "./channel-names.js";
export { BandPlanError } from "./error.js";
export { formatFrequency, parseDialFrequency, parseFrequency } from "./frequency.js";
export { type Grid, snap, stepped } from "./grid.js";
