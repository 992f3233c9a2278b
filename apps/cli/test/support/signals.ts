import { writeFileSync } from "node:fs";
import { join } from "node:path";

/** FM with one tone, by the formula, as cu8. */
export function fmSignal({ seconds, rateHz = 240_000, offsetHz, toneHz, deviationHz = 2500 }) {
  return Uint8Array.from({ length: 2 * seconds * rateHz }, (_, n) => {
    const t = (n >> 1) / rateHz;
    const phase = 2 * Math.PI * offsetHz * t + (deviationHz / toneHz) * Math.sin(2 * Math.PI * toneHz * t);
    return Math.round(127.5 + 80 * (n % 2 ? Math.sin : Math.cos)(phase));
  });
}

export function s16Of(bytes) {
  return new Int16Array(Uint8Array.from(bytes).buffer);
}

export function parseWav(bytes) {
  const [format, data] = [bytes.indexOf("fmt "), bytes.indexOf("data")];
  const declaredBytes = bytes.readUInt32LE(data + 4);
  return {
    declaredBytes,
    channelCount: bytes.readUInt16LE(format + 10),
    rateHz: bytes.readUInt32LE(format + 12),
    samples: s16Of(bytes.subarray(data + 8, data + 8 + declaredBytes)),
  };
}

/** The share of the power in the last half of `samples` that is at one frequency. */
export function purity(samples, frequencyHz, rateHz) {
  const tail = samples.slice(samples.length >> 1);
  let [re, im, power] = [0, 0, 1];
  tail.forEach((sample, n) => {
    re += sample * Math.cos((2 * Math.PI * frequencyHz * n) / rateHz);
    im += sample * Math.sin((2 * Math.PI * frequencyHz * n) / rateHz);
    power += sample ** 2;
  });
  return (2 * (re ** 2 + im ** 2)) / tail.length / power;
}

/** Writes `in.sigmf-data` and its metadata, as cu8. */
export function writeSigmf(folder, rateHz, captures, bytes) {
  const global = { "core:datatype": "cu8", "core:version": "1.2.0", "core:sample_rate": rateHz };
  writeFileSync(join(folder, "in.sigmf-meta"), JSON.stringify({ global, captures, annotations: [] }));
  writeFileSync(join(folder, "in.sigmf-data"), bytes);
}
