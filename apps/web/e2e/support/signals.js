/** Interleaved I and Q of a carrier `offsetHz` from the centre, modulated in AM by the tone that `toneAt` gives. */
export function amSignal({ sampleRateHz, seconds, offsetHz, toneAt }) {
  return Float32Array.from({ length: 2 * sampleRateHz * seconds }, (_, index) => {
    const time = Math.floor(index / 2) / sampleRateHz;
    const envelope = 0.4 * (1 + 0.6 * Math.sin(2 * Math.PI * toneAt(time) * time));
    return envelope * (index % 2 === 0 ? Math.cos : Math.sin)(2 * Math.PI * offsetHz * time);
  });
}

export function stereoWav(samples, sampleRateHz) {
  const data = Buffer.from(Int16Array.from(samples, (sample) => sample * 32_767).buffer);
  const header = Buffer.alloc(44);
  header.write("RIFF....WAVEfmt ");
  header.writeUInt32LE(36 + data.length, 4);
  header.writeUInt32LE(16, 16);
  header.writeUInt16LE(1, 20);
  header.writeUInt16LE(2, 22);
  header.writeUInt32LE(sampleRateHz, 24);
  header.writeUInt32LE(4 * sampleRateHz, 28);
  header.writeUInt16LE(4, 32);
  header.writeUInt16LE(16, 34);
  header.write("data", 36);
  header.writeUInt32LE(data.length, 40);
  return Buffer.concat([header, data]);
}

export function pitchOfWav(buffer) {
  const frameBytes = buffer.readUInt16LE(buffer.indexOf("fmt ") + 20);
  return pitchOfPcm(buffer.subarray(buffer.lastIndexOf("data", 512) + 8), frameBytes);
}

/** The pitch of the first channel of 16-bit PCM at 48 kHz, from the usual distance between its zero crossings. */
export function pitchOfPcm(buffer, frameBytes = 4) {
  const crossings = [];
  for (let at = frameBytes; at + frameBytes <= buffer.length; at += frameBytes) {
    if (buffer.readInt16LE(at - frameBytes) < 0 && buffer.readInt16LE(at) >= 0) crossings.push(at / frameBytes);
  }
  const periods = crossings.slice(1).map((frame, index) => frame - crossings[index]);
  return 48_000 / periods.sort((first, second) => first - second)[Math.floor(periods.length / 2)];
}
