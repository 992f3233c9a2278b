// A transmitter that shares no code with the decoder. The repository's checks use Dire Wolf's as well.

export const bytesOf = (text) => Uint8Array.from(text, (character) => character.charCodeAt(0));

/** A UI frame; the addresses are in the order of the air: destination, source, path. */
export function uiFrame(addresses, info) {
  const field = addresses.flatMap((address, index) => {
    const [, callSign, ssid = 0, star] = /^(.*?)(?:-(\d+))?(\*)?$/s.exec(address);
    const last = 0x60 | (Number(ssid) << 1) | (star ? 0x80 : 0) | (index === addresses.length - 1 ? 1 : 0);
    return [...bytesOf(callSign.padEnd(6)).map((byte) => byte << 1), last];
  });
  return Uint8Array.from([...field, 0x03, 0xf0, ...bytesOf(info)]);
}

const bitsOf = (bytes) => [...bytes].flatMap((byte) => Array.from({ length: 8 }, (_, bit) => (byte >> bit) & 1));

export const flags = (count) => bitsOf(new Array(count).fill(0x7e));

export function stuffed(bytes) {
  return [...bitsOf(bytes).join("").replaceAll("11111", "111110")].map(Number);
}

export function withChecksum(bytes) {
  let register = 0xffff;
  for (const bit of bitsOf(bytes)) register = ((register << 1) & 0xffff) ^ ((register >> 15) ^ bit ? 0x1021 : 0);
  const sent = [...(register ^ 0xffff).toString(2).padStart(16, "0")].reverse().join("");
  return [...bytes, Number.parseInt(sent.slice(8), 2), Number.parseInt(sent.slice(0, 8), 2)];
}

/** One transmission, in which frames share the flag between them. */
export function transmission(frames, leadingFlags = 24) {
  return [
    ...flags(leadingFlags),
    ...frames.flatMap((frame) => [...stuffed(withChecksum(frame)), ...flags(1)]),
    0,
    1,
    1,
  ];
}

function nrzi(bits) {
  let level = 0;
  return bits.map((bit) => {
    level ^= 1 - bit;
    return level;
  });
}

export function afsk(bits, { sampleRateHz, baud = 1200, tonesHz = [1200, 2200], highGain = 1, phaseJumps = false }) {
  const levels = nrzi(bits);
  let radians = 0;
  return Float32Array.from({ length: Math.floor((bits.length * sampleRateHz) / baud) }, (_, index) => {
    const level = levels[Math.floor((index * baud) / sampleRateHz)];
    const step = (2 * Math.PI * tonesHz[level]) / sampleRateHz;
    radians = phaseJumps ? step * index : radians + step;
    return Math.sin(radians) * (level ? highGain : 1);
  });
}

export function g3ruh(bits, { sampleRateHz, baud = 9600 }) {
  const line = [];
  for (const [index, level] of nrzi(bits).entries())
    line.push(level ^ (line[index - 12] ?? 0) ^ (line[index - 17] ?? 1));
  return Float32Array.from({ length: Math.floor(((bits.length - 1) * sampleRateHz) / baud) }, (_, index) => {
    const position = (index * baud) / sampleRateHz;
    const [from, to] = [line[Math.floor(position)], line[Math.floor(position) + 1]];
    return 2 * from - 1 + (to - from) * (1 - Math.cos(Math.PI * (position % 1)));
  });
}

export function joined(...parts) {
  const all = new Float32Array(parts.reduce((sum, part) => sum + part.length, 0));
  let offset = 0;
  for (const part of parts) {
    all.set(part, offset);
    offset += part.length;
  }
  return all;
}
