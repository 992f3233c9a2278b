/** What one receiver accepts. */
export const LIMITS = {
  channelsPerListener: 16,
  spectrumBins: 8192,
  /** Between a monitor's channels. */
  leastStepHz: 2500,
  /** A narrower band does not reach the 57 kHz subcarrier of RDS. */
  leastRdsRateHz: 128_000,
  historySeconds: 300,
  /** The history is shortened to fit. */
  historyBytes: 2 ** 30,
} as const;
