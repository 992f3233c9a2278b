import { execFileSync, spawnSync } from "node:child_process";
import { readFileSync, writeFileSync } from "node:fs";
import { open } from "node:fs/promises";
import { join } from "node:path";
import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { createAudioWriter, createIqWriter, openRecording } from "../src/node/index.js";
import { chunk, fmt, readAll, riff, temporaryFolder } from "./support.js";

const RATE = { sampleRateHz: 1000 };

test("a missing file and a folder are explained", async () => {
  const folder = temporaryFolder();
  await expect(openRecording(join(folder, "a.cu8"))).rejects.toMatchObject({ code: "not-found" });
  await expect(openRecording(folder)).rejects.toThrow(/folder/);
});

test("a SigMF pair opens by any of its names, and reads nothing once closed", async () => {
  const base = join(temporaryFolder(), "a");
  writeFileSync(`${base}.sigmf-meta`, '{"global":{"core:datatype":"cu8","core:sample_rate":8}}');
  writeFileSync(`${base}.sigmf-data`, Uint8Array.of(1, 2));
  for (const ending of ["", ".sigmf-", ".sigmf-data", ".sigmf-meta"]) {
    const recording = await openRecording(base + ending);
    expect(await readAll(recording, Uint8Array)).toEqual([1, 2]);
    await recording.close();
    recording.seek(0);
    expect(await readAll(recording)).toEqual([]);
  }
});

test("a cu8 file reads alike in any block length, from any sample", async () => {
  const path = join(temporaryFolder(), "a.wav");
  const bytes = Uint8Array.from({ length: 3000 }, (_, i) => i % 251);
  writeFileSync(
    path,
    riff(fmt({ bits: 8 }), chunk("data", bytes.subarray(0, 1000)), chunk("data", bytes.subarray(1000))),
  );
  const recording = await openRecording(path);
  await fc.assert(
    fc.asyncProperty(fc.nat(1500), fc.integer({ min: 2, max: 1200 }), async (sample, length) => {
      recording.seek(sample);
      expect(Buffer.from(await readAll(recording, Uint8Array, length)).equals(bytes.subarray(2 * sample))).toBe(true);
      expect(recording.position).toBe(1500);
    }),
    { seed: 8 },
  );
  await recording.close();
});

describe.skipIf(process.platform === "win32")("on POSIX", () => {
  function fifo() {
    const path = join(temporaryFolder(), "pipe");
    execFileSync("mkfifo", [path]);
    return path;
  }

  /** Runs `script` where a shell command says NODE, with the built package as `files`. */
  function shell(command, script, input) {
    const source = `import * as files from "${new URL("../dist/node/index.js", import.meta.url)}"; ${script}`;
    const line = command.replace("NODE", '"$0" --input-type=module -e "$1"');
    return spawnSync("sh", ["-c", line, process.execPath, source], { input, maxBuffer: 2 ** 26, timeout: 30_000 });
  }

  test("a FIFO gives what has arrived, in whole samples, and close ends a pending read", async () => {
    const path = fifo();
    const opening = openRecording(path, RATE);
    const writer = await open(path, "w");
    await writer.write(Uint8Array.from({ length: 13 }, (_, i) => i));
    const recording = await opening;
    const target = new Uint8Array(1000);
    expect([recording.sampleCount, await recording.read(target)]).toEqual([undefined, 12]);
    expect(() => recording.seek(0)).toThrow(/pipe/);
    await writer.write(Uint8Array.of(13, 14));
    expect([await recording.read(target), target[0], target[1]]).toEqual([2, 12, 13]);
    const pending = recording.read(target);
    await recording.close();
    expect(await pending).toBe(0);
    await writer.close();
  });

  test("waiting for a FIFO's other end can be given up", async () => {
    const options = () => ({ ...RATE, channelCount: 1, signal: AbortSignal.timeout(20) });
    await expect(openRecording(fifo(), options())).rejects.toMatchObject({ code: "aborted" });
    await expect(createAudioWriter(fifo(), options())).rejects.toMatchObject({ code: "aborted" });
  });

  test("a WAV goes through a FIFO to a slow reader", async () => {
    const path = fifo();
    const samples = Uint8Array.from({ length: 600_000 }, (_, i) => i % 251);
    const opening = openRecording(path);
    const writer = await createIqWriter(path, { ...RATE, sampleFormat: "cu8", container: "wav", centerHz: 5 });
    writer.write(samples);
    const closing = writer.close();
    const recording = await opening;
    await new Promise((resolve) => setTimeout(resolve, 50));
    expect(Buffer.compare(Buffer.from(await readAll(recording, Uint8Array)), samples)).toBe(0);
    expect(recording).toMatchObject({ centerHz: 5, warnings: [] });
    await closing;
  });

  const COPY = `const recording = await files.openRecording("-");
    const writer = await files.createIqWriter("/dev/stdout", { sampleFormat: "cu8", sampleRateHz: 1000 });
    const block = new Uint8Array(50000);
    for (let count; (count = await recording.read(block)); ) await writer.write(block.subarray(0, count));
    await writer.close();`;

  test.each(["NODE", "cat | NODE | cat", "cat > IN; NODE < IN > OUT; cat OUT"])("stdin to stdout: %s", (command) => {
    const folder = temporaryFolder();
    const samples = Buffer.from(Uint8Array.from({ length: 3_000_000 }, (_, i) => i % 251));
    const line = command.replace(/IN|OUT/g, (name) => join(folder, name));
    const { stdout, stderr } = shell(line, COPY, riff(fmt({ bits: 8 }), chunk("data", samples)));
    expect([String(stderr), stdout.equals(samples)]).toEqual(["", true]);
  });

  const flood = (
    path,
  ) => `const writer = await files.createAudioWriter("${path}", { sampleRateHz: 8000, channelCount: 2 });
    const report = (error) => console.error(error.code);
    try { for (;;) await writer.write(new Float32Array(1000)); } catch (error) { report(error); }
    await writer.close().catch(report);`;

  test("a reader that leaves is reported as a closed pipe", () => {
    expect(String(shell("NODE | head -c 10", flood("-")).stderr)).toBe("closed-pipe\nclosed-pipe\n");
  });

  test("a file that cannot grow is left with whole samples and a true header", () => {
    const path = join(temporaryFolder(), "a.wav");
    expect(String(shell("ulimit -f 301; NODE", flood(path)).stderr)).toBe("disk-full\ndisk-full\n");
    const file = readFileSync(path);
    expect(file.length).toBeGreaterThan(301 * 512 - 32_000);
    expect([file.readUInt32LE(40), file.length % 4]).toEqual([file.length - 44, 0]);
  });

  test("devices work without overwrite", async () => {
    const writer = await createAudioWriter("/dev/null", { ...RATE, channelCount: 1 });
    await writer.write(new Float32Array(5000));
    await writer.close();
    await expect(openRecording("/dev/null", RATE)).rejects.toMatchObject({ code: "empty" });
    const zeros = await openRecording("/dev/zero", RATE);
    expect(await zeros.read(new Uint8Array(100))).toBe(100);
    await zeros.close();
  });
});
