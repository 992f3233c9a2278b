import { execFileSync, spawn } from "node:child_process";
import { once } from "node:events";
import { closeSync, ftruncateSync, openSync, readFileSync, writeSync } from "node:fs";
import { join } from "node:path";
import * as browser from "@superhet/iq-files/browser";
import {
  createAudioWriter,
  createIqWriter,
  describeRecording,
  openAudio,
  openRecording,
} from "@superhet/iq-files/node";
import { afterAll, describe, expect, test } from "vitest";
import { shared } from "./support/paths.js";
import { scratchFolder } from "./support/processes.js";

const folder = scratchFolder(afterAll);

const run = (program, ...args) => execFileSync(program, args, { cwd: folder, maxBuffer: 2 ** 30, stdio: "pipe" });
const python = (script, ...args) => run("/usr/bin/python3", "-W", "ignore", "-c", script, ...args);
const floatsOf = (bytes) => new Float32Array(Uint8Array.from(bytes).buffer);
const soxFloats = (path) => floatsOf(run("sox", path, "-t", "f32", "-"));
const scipyShape = (path) =>
  JSON.parse(python("import sys,scipy.io.wavfile as w; r,x=w.read(sys.argv[1]); print([r,len(x)])", path));

async function readAll(recording) {
  const values = new Float32Array(recording.sampleCount * (recording.kind === "iq" ? 2 : 1));
  for (let at = 0; at < values.length; ) {
    const count = await recording.read(values.subarray(at, at + 50_000));
    expect(count).toBeGreaterThan(0);
    at += count;
  }
  await recording.close();
  return values;
}

function expectClose(values, expected, tolerance = 1e-6) {
  expect(values.length).toBe(expected.length);
  expect(values.findIndex((value, i) => !(Math.abs(value - expected[i]) <= tolerance))).toBe(-1);
}

function nodeArguments(script) {
  return ["--input-type=module", "-e", `import * as files from "@superhet/iq-files/node"; ${script}`];
}

describe("other people's recordings", () => {
  const CU8 = "(np.frombuffer(raw, np.uint8) - 127.5) / 127.5";
  // After a 36-byte header, each 2048 bytes of samples follow 26 bytes of chunk headers and a time stamp.
  const KIWI = "np.frombuffer(raw[36:], '<i2').reshape(696, -1)[:, 13:] / 32768";

  test.each([
    ["wfm_100.1M_250k.cu8", 250e3, 100.1e6, 0.82, CU8],
    ["nfm_voice_144.47M_280k.cu8", 280e3, 144.47e6, 6.17, CU8],
    ["rtl433_tfa_twinplus_250k.cu8", 250e3, undefined, 0.79, CU8],
    ["cw_contest_7.04M_96k.cs16", 96e3, 7.04e6, 10.92, "np.frombuffer(raw, '<i2') / 32768"],
    ["adsb_offair_2m.sigmf-data", 2e6, 1090e6, 0.2, "np.frombuffer(raw, '<f4')"],
    ["iqwav_f32_100k_is7spino.wav", 100e3, undefined, 0.394, "wavfile.read(sys.argv[1])[1]"],
    ["20200813T065220Z_77500_pa0rdt_iq.wav", 12_001, 77_500, 29.69, KIWI],
  ])("%s reads as it does in NumPy", async (name, sampleRateHz, centerHz, durationSeconds, expression) => {
    const path = shared("recordings", name);
    const recording = await openRecording(path);
    expect(recording).toMatchObject({ sampleRateHz, centerHz, durationSeconds: expect.closeTo(durationSeconds) });
    const script = `import sys, numpy as np; from scipy.io import wavfile; raw = open(sys.argv[1], 'rb').read()
sys.stdout.buffer.write((${expression}).astype('<f4').tobytes())`;
    expectClose(await readAll(recording), floatsOf(python(script, path)));
    expect(recording.warnings).toEqual([]);
  });

  test.each(["afsk1200_ao27", "afsk1200_iss", "afsk1200_swiatowid", "afsk1200_wa8lmf_tnc_cd_1s", "g3ruh9600_tigrisat"])(
    "%s.wav reads as it does in sox, and is not taken for IQ",
    async (name) => {
      const path = shared("recordings", `${name}.wav`);
      expectClose(await readAll(await openAudio(path)), soxFloats(path));
      await expect(openRecording(path)).rejects.toMatchObject({ code: "not-iq" });
    },
  );
});

describe("files made by peers", () => {
  const TONES = ["synth", "0.1", "sine", "1000", "sine", "1700", "vol", "0.9"];

  test.each([
    // Our 8-bit zero is 127.5, as a dongle's is; sox's is 128.
    ["unsigned", "8", 1 / 127],
    ["signed", "16", 1e-6],
    ["signed", "24", 1e-6],
    ["signed", "32", 1e-6],
    ["float", "32", 1e-6],
    ["float", "64", 1e-6],
  ])("sox's WAV of %s %s bits", async (encoding, bits, tolerance) => {
    const path = join(folder, `${encoding}${bits}.wav`);
    run("sox", "-n", "-r", "192k", "-c", "2", "-e", encoding, "-b", bits, path, ...TONES);
    expectClose(await readAll(await openRecording(path)), soxFloats(path), tolerance);
  });

  test("sox's WAV on a pipe", () => {
    const count = `const recording = await files.openRecording("-");
      while (await recording.read(new Float32Array(999)));
      console.log(JSON.stringify([recording.sampleRateHz, recording.position, recording.warnings]));`;
    const line = `sox -V1 -n -r 192k -c 2 -b 24 -t wav - ${TONES.join(" ")} | "$@"`;
    const output = execFileSync("sh", ["-c", line, "sh", process.execPath, ...nodeArguments(count)]);
    expect(JSON.parse(output)).toEqual([192_000, 19_200, []]);
  });

  test.each(["pax", "gnu", "ustar"])("a SigMF archive with long names by tar --format=%s", async (format) => {
    const path = join(folder, `${format}.sigmf`);
    const rename = `--transform=s,^,${"é".repeat(60)}/,`;
    const pair = ["adsb_offair_2m.sigmf-data", "adsb_offair_2m.sigmf-meta"];
    run("tar", `--format=${format}`, rename, "-cf", path, "-C", shared("recordings"), ...pair);
    const recording = await openRecording(path);
    expect(recording).toMatchObject({ container: "sigmf-archive", centerHz: 1090e6 });
    expectClose(await readAll(recording), floatsOf(readFileSync(shared("recordings", pair[0]))), 0);
  });
});

describe("our files in sox and SciPy", () => {
  const sampleRateHz = 48_000;
  const WRITERS = [
    ["mono", createAudioWriter, { sampleRateHz, channelCount: 1 }, 1, 2 ** -15],
    ["stereo", createAudioWriter, { sampleRateHz, channelCount: 2 }, 2, 2 ** -15],
    ["cu8", createIqWriter, { sampleRateHz, sampleFormat: "cu8", centerHz: 7e6 }, 2, 1.5 / 127],
    ["cf32", createIqWriter, { sampleRateHz, sampleFormat: "cf32", centerHz: 7e6 }, 2, 1e-6],
  ];

  test.each(WRITERS)("a %s WAV", async (name, create, options, channelCount, tolerance) => {
    const path = join(folder, `${name}.wav`);
    const values = Float32Array.from({ length: 200_000 }, (_, i) => 0.9 * Math.sin(i / 7));
    const writer = await create(path, options);
    await writer.write(values);
    await writer.close();
    expectClose(soxFloats(path), values, tolerance);
    expect(scipyShape(path)).toEqual([sampleRateHz, values.length / channelCount]);
  });

  test.each(WRITERS)(
    "a %s WAV that was killed keeps all but its last second",
    async (name, create, options, channelCount) => {
      const path = join(folder, `killed-${name}.wav`);
      const written = 20 * sampleRateHz + 30_000;
      const script = `const writer = await files.${create.name}(${JSON.stringify(path)}, ${JSON.stringify(options)});
      while (writer.sampleCount < ${written}) await writer.write(new Float32Array(${1000 * channelCount}).fill(0.5));
      process.kill(process.pid, "SIGKILL");`;
      const [, signal] = await once(spawn(process.execPath, nodeArguments(script), { stdio: "inherit" }), "exit");
      const { sampleCount } = await describeRecording(path);
      expect(signal).toBe("SIGKILL");
      expect(sampleCount).toBeGreaterThan(written - sampleRateHz);
      expect([soxFloats(path).length / channelCount, scipyShape(path)[1]]).toEqual([sampleCount, sampleCount]);
    },
  );

  test("a full disk is named as the cause", async () => {
    await expect(createAudioWriter("/dev/full", { sampleRateHz, channelCount: 1 })).rejects.toMatchObject({
      code: "disk-full",
    });
  });

  test("5 GB become RF64, which libsndfile reads to its end and we read in little memory", async () => {
    const path = join(folder, "long.wav");
    const descriptor = openSync(path, "w");
    let sizeBytes = 0;
    // Blocks of zeros are left as holes, so that this needs no disk space.
    const sparseFile = {
      async write({ position, data }) {
        if (data[0] !== 0 || data.at(-1) !== 0) writeSync(descriptor, data, 0, data.length, position);
        sizeBytes = Math.max(sizeBytes, position + data.length);
      },
      close: async () => ftruncateSync(descriptor, sizeBytes),
    };
    const writer = await browser.createIqWriter(sparseFile, { sampleRateHz: 2.4e6, sampleFormat: "cu8" });
    const zeros = new Uint8Array(1e6);
    for (let i = 0; i < 5000; i++) await writer.write(zeros);
    await writer.write(Uint8Array.of(192, 64));
    await writer.close();
    closeSync(descriptor);

    // Through libsndfile: sox's own reader seeks by 32 bits, and then takes minutes to search the zeros for chunks.
    expect([...run("sox", "-t", "sndfile", path, "-t", "u8", "-", "trim", "2500000000s")]).toEqual([192, 64]);
    const script = `const recording = await files.openRecording(${JSON.stringify(path)});
      const block = new Uint8Array(131072);
      while (await recording.read(block));
      console.log(JSON.stringify([recording.container, recording.position, process.memoryUsage.rss() < 100e6]));`;
    expect(JSON.parse(execFileSync(process.execPath, nodeArguments(script)))).toEqual(["rf64", 2.5e9 + 1, true]);
  });
});
