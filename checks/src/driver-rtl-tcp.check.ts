import { setTimeout as sleep } from "node:timers/promises";
import { connectRtlTcp } from "@superhet/rtlsdr-driver/node";
import { expect, test } from "vitest";
import { freePort } from "./support/processes.js";
import { startVdongle } from "./support/vdongle.js";

const HOST = "127.0.0.1";

async function connectWhenListening(options) {
  for (let attempt = 0; ; attempt++) {
    try {
      return await connectRtlTcp(options);
    } catch (error) {
      if (attempt === 100 || error.cause?.code !== "ECONNREFUSED") throw error;
      await sleep(100);
    }
  }
}

/** The frequency of a lone carrier, from the mean turn between samples. */
function carrierOffsetHz(data, sampleRateHz) {
  let real = 0;
  let imaginary = 0;
  for (let index = 2; index < data.length; index += 2) {
    const [i0, q0, i1, q1] = [data[index - 2], data[index - 1], data[index], data[index + 1]].map(
      (byte) => byte - 127.5,
    );
    real += i1 * i0 + q1 * q0;
    imaginary += q1 * i0 - i1 * q0;
  }
  return (Math.atan2(imaginary, real) * sampleRateHz) / (2 * Math.PI);
}

test("tunes Debian's rtl_tcp, and every settled block holds the carrier where its label says", async () => {
  const port = await freePort();
  const command = ["rtl_tcp", "-a", HOST, "-p", String(port)];
  const { done, stop } = startVdongle("--ppm 30 --carrier 145M,dbm=-60", command);
  try {
    const settings = { frequencyHz: 144.9e6, sampleRateHz: 1.024e6, gainDb: 40, ppm: 30 };
    const dongle = await connectWhenListening({ host: HOST, port, ...settings });
    expect(dongle.info.tuner).toBe("R820T");
    const changes = [
      () => dongle.setFrequency(145.2e6),
      () => dongle.setSampleRate(2.048e6),
      () => dongle.setFrequency(144.6e6),
      () => dongle.close(),
    ];
    let settledBlocks = 0;
    for await (const { data, tuning, settled } of dongle.stream()) {
      if (!settled || data.length < 4096) continue;
      const heardHz = tuning.frequencyHz + carrierOffsetHz(data, tuning.sampleRateHz);
      expect(Math.abs(heardHz - 145e6)).toBeLessThan(1000);
      if (tuning.id === dongle.tuning.id && ++settledBlocks % 10 === 0) await changes.shift()();
    }
    expect(changes).toEqual([]);
  } finally {
    await stop();
  }
  const [{ streaming }] = (await done).dongles;
  expect(streaming.gain).toMatchObject({ auto: false, db: 40.2 });
  expect(streaming.centerHz).toBeCloseTo(144.6e6, -3);
});
