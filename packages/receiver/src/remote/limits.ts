/** What a server accepts from remote listeners. A guest is one who may not control the hardware. */
export const REMOTE_LIMITS = {
  listeners: 128,
  /** Places beyond those for guests, so that guests cannot lock the owner out. */
  spareControllers: 8,
  messageBytes: 65_536,
  /** Twice as many may come at once. */
  messagesPerSecond: 200,
  channelsPerGuest: 4,
  /** Guests are refused what would take the work for all listeners past this. A narrow channel counts as 1. */
  workUnits: 160,
  /** The same for decoders, by their descriptors' `cost`. One that is shared counts once. */
  decoderUnits: { guest: 48, controller: 72 },
  decodersPerGuest: 4,
  /** A guest hears of each aircraft or ship at most this often. */
  guestTargetIntervalSeconds: 1,
  guestMonitorStepHz: 5000,
  /** Of a clip of I and Q. It then takes no more of the network than one of stereo sound. */
  guestClipWidthHz: 38_400,
  monitoredChannels: 512,
  spectrumBytesPerSecond: 12_000,
  waitingSpectra: 8,
  /** A listener who is this far behind gets no sound or spectra until it has caught up. */
  lagSeconds: 2,
  /** A listener who is this far behind, or for whom this much is waiting, is disconnected. */
  deadSeconds: 15,
  backlogBytes: 2 ** 20,
} as const;
