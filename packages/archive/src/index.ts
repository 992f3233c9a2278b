export { Archive, type ArchiveOptions, type CallRecording } from "./archive.js";
export { ArchiveReader } from "./database/reader.js";
export { ArchiveError } from "./errors.js";
export {
  type ArchiveStatus,
  AUDIO_RATE_HZ,
  CALL_KIND,
  type ChannelActivity,
  type Entry,
  type Filter,
  type Limits,
  type NewEntry,
  type Query,
} from "./types.js";
