export {
  type ChannelEntry,
  type ChannelList,
  formatChannelList,
  formatFrequency,
  usualMode,
} from "@superhet/band-plan";
export type { Tone } from "@superhet/decoders";
export { DEMO_STATIONS } from "@superhet/demo-band/stations";
export { type AgcSpeed, MODES, type Mode, passbandOf } from "@superhet/dsp";
export type { Calibration } from "./calibration/calibration.js";
export { channelForDecoder } from "./decoding/job.js";
export { parseChannelList, parseFrequency } from "./frequency.js";
export type { MonitoredChannel, MonitoredGrid, MonitorSettings, ScanSettings } from "./monitor/settings.js";
export { ReceiverError, toProblem } from "./problem.js";
export { usesAfcByDefault } from "./processing/carrier-following.js";
export type {
  AudioRequest,
  ClipRequest,
  Command,
  ControlCommand,
  DecoderRequest,
  ListenerCommand,
  SpectrumRequest,
} from "./protocol/commands.js";
export type {
  ChannelStatus,
  ClipEvent,
  DecodedEvent,
  DecoderEvent,
  DecoderStatus,
  MonitorEvent,
  Problem,
  ReceiverEvent,
  ReceiverState,
  SourceState,
  Spectrum,
  StationState,
  Status,
  SweepHop,
  Transmission,
} from "./protocol/events.js";
export { CLIPPING_SHARE } from "./protocol/levels.js";
export { LIMITS } from "./protocol/limits.js";
export type { EventHandler, ReceiverLink } from "./protocol/link.js";
export type {
  ChannelSettings,
  DecoderSettings,
  FrequencyRange,
  HardwareSettings,
  Squelch,
  SweepSettings,
} from "./protocol/settings.js";
export { findPeaks, type Peak } from "./sweep/peaks.js";
export { centerFor, usableBand, wholeBand } from "./tuning.js";
