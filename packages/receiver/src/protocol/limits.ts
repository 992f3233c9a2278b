/** What one receiver accepts. */
export const LIMITS: {
  readonly channelsPerListener: number;
  readonly decodersPerListener: number;
  readonly spectrumBins: number;
  /** Between a monitor's channels. */
  readonly leastStepHz: number;
  /** A narrower band does not reach the 57 kHz subcarrier of RDS. */
  readonly leastRdsRateHz: number;
  /** The crystal error that a dongle can correct, either way. */
  readonly ppm: number;
  readonly historySeconds: number;
  /** The history is shortened to fit. */
  readonly historyBytes: number;
} = {
  channelsPerListener: 16,
  decodersPerListener: 16,
  spectrumBins: 8192,
  leastStepHz: 2500,
  leastRdsRateHz: 128_000,
  ppm: 488,
  historySeconds: 300,
  historyBytes: 2 ** 30,
};

/** Of a spectrum. A longer transform would blur what changes. */
export const LONGEST_FFT_SECONDS: number = 0.4;
