export const RATE = 240_000;
export const CENTER = 100e6;

/** Narrow FM stations by the formula, as cu8. `toneAt` gives each one's tone at a time. */
export function fmBand(seconds, stations, rate = RATE) {
  const bytes = new Uint8Array(2 * Math.round(seconds * rate));
  const phases = stations.map(() => 0);
  for (let n = 0; 2 * n < bytes.length; n++) {
    const t = n / rate;
    let [i, q] = [0, 0];
    stations.forEach(({ offsetHz, toneAt }, index) => {
      phases[index] += (2 * Math.PI * (offsetHz + 2500 * Math.sin(2 * Math.PI * toneAt(t) * t))) / rate;
      i += 0.3 * Math.cos(phases[index]);
      q += 0.3 * Math.sin(phases[index]);
    });
    bytes[2 * n] = Math.round(127.5 + 127.5 * i);
    bytes[2 * n + 1] = Math.round(127.5 + 127.5 * q);
  }
  return bytes;
}

/** The amplitude of one frequency. */
export function amplitudeAt(samples, frequencyHz, rateHz) {
  let [re, im] = [0, 0];
  samples.forEach((sample, n) => {
    const weighted = sample * (1 - Math.cos((2 * Math.PI * n) / samples.length));
    re += weighted * Math.cos((2 * Math.PI * frequencyHz * n) / rateHz);
    im += weighted * Math.sin((2 * Math.PI * frequencyHz * n) / rateHz);
  });
  return (2 * Math.hypot(re, im)) / samples.length;
}

/** The share of 16 kHz audio's power that a sine explains. */
export function purity(audio, toneHz) {
  let [real, imaginary, total] = [0, 0, 0];
  audio.forEach((sample, index) => {
    real += sample * Math.cos((2 * Math.PI * toneHz * index) / 16_000);
    imaginary += sample * Math.sin((2 * Math.PI * toneHz * index) / 16_000);
    total += sample ** 2;
  });
  return (2 * (real ** 2 + imaginary ** 2)) / audio.length / total;
}
