import { execFileSync } from "node:child_process";
import { existsSync, mkdirSync, readdirSync, readFileSync, rmSync, truncateSync, writeFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { expect, it, vi } from "vitest";
import { Connection } from "../dist/database/connection.js";
import { migrate } from "../dist/database/schema.js";
import { Archive, ArchiveReader } from "../dist/index.js";
import { addCall, message, NOW, open, scratch, sizeOf, tone } from "./support.js";

const DAY = 86_400_000;
const all = (archive) => archive.find({ limit: 10_000, oldestFirst: true });
const eventually = (look) => vi.waitFor(look, 30_000);

it("gives back a call's sound, in time and at its length, from an eighth of the bytes", async () => {
  const archive = await open();
  for (const length of [0, 280, 600, 900, 1200, 1500, 1800, 95_960, 96_000, 170_001]) {
    const sent = tone(length);
    const file = await addCall(archive, {}, sent);
    const heard = new Int16Array(Uint8Array.from(await archive.readAudio(file, "pcm")).buffer);
    expect(heard.length).toBe(length);
    if (length < 100_000) continue;
    const errorPower = sent.reduce((sum, sample, index) => sum + (sample - heard[index]) ** 2, 0) / length;
    expect(10 * Math.log10(10_000 ** 2 / 2 / errorPower)).toBeGreaterThan(20);
    expect((await archive.readAudio(file, "opus")).length).toBeLessThan(sent.byteLength / 8);
  }
  await expect(archive.readAudio("../archive.sqlite", "opus")).rejects.toThrow("not a file of the archive");
});

it("compresses also where Opus has no native build", async () => {
  const folder = scratch();
  const script = `
    const { Archive } = await import(${JSON.stringify(new URL("../dist/index.js", import.meta.url).href)});
    const archive = await Archive.open(process.argv[1]);
    for (const length of [1500, 100_000]) {
      const call = archive.beginCall();
      call.write(new Int16Array(length));
      await call.end({ kind: "call", timeMs: Date.now(), frequencyHz: 145.5e6, record: {} });
    }
    await archive.close();`;
  const env = { ...process.env, OPUS_FORCE_WASM: "1" };
  execFileSync(process.execPath, ["--input-type=module", "-e", script, folder], { env });
  const archive = await open(folder);
  const sounds = await Promise.all((await all(archive)).map(({ file }) => archive.readAudio(file, "pcm")));
  expect(sounds.map(({ length }) => length / 2)).toEqual([1500, 100_000]);
});

it("has one writer at a time", async () => {
  const folder = scratch();
  const first = await open(folder);
  await expect(Archive.open(folder)).rejects.toMatchObject({ code: "archive-in-use" });
  await first.close();
  await open(folder);
});

it("takes in whole files, and clears cut files and rows without one", async () => {
  const folder = scratch();
  const first = await open(folder);
  const files = [];
  for (const days of [3, 2, 1]) files.push(await addCall(first, { timeMs: NOW - days * DAY, name: `Day ${days}` }));
  const before = await all(first);
  await first.close();
  rmSync(dirname(join(folder, files[0])), { recursive: true });
  const second = await open(folder);
  await eventually(async () => expect(await all(second)).toEqual(before.slice(1)));
  await second.close();

  for (const ending of ["", "-wal", "-shm"]) rmSync(join(folder, `archive.sqlite${ending}`), { force: true });
  truncateSync(join(folder, files[1]), 1000);
  const onNotice = vi.fn();
  const third = await open(folder, { onNotice });
  await eventually(() => expect(onNotice.mock.lastCall[0]).toMatch(/taken in: 1; unfinished files removed: 1/));
  expect(await all(third)).toEqual(before.slice(2));
  expect(existsSync(join(folder, files[1]))).toBe(false);
});

it("deletes by age only its own files, and remembers a longer limit", async () => {
  const folder = scratch();
  const first = await open(folder, { keepSeconds: Number.POSITIVE_INFINITY });
  const old = await addCall(first, { timeMs: NOW - 400 * DAY });
  await addCall(first);
  const foreign = join(folder, dirname(old), "mine.opus");
  writeFileSync(foreign, "mine");
  await first.close();
  const second = await open(folder);
  expect(second.status).toMatchObject({ entryCount: 2, limits: { keepSeconds: Number.POSITIVE_INFINITY } });
  await second.close();
  const third = await open(folder, { keepSeconds: 3600 });
  await eventually(() => expect(third.status.entryCount).toBe(1));
  expect([existsSync(join(folder, old)), existsSync(foreign)]).toEqual([false, true]);
  expect(await third.activity({})).toMatchObject([{ hours: [{ count: 1 }] }]);
});

it("stays within its size by deleting the oldest, and no more than it must", async () => {
  const folder = scratch();
  const first = await open(folder);
  const times = Array.from({ length: 6000 }, (_, index) => NOW - 1000 * (6000 - index));
  await first.addMessages(times.map((timeMs) => message(`Report ${timeMs} of a long and steady run`, { timeMs })));
  await first.close();
  expect(sizeOf(folder)).toBeGreaterThan(1.5e6);
  const second = await open(folder, { maxBytes: 600_000 });
  for (let count = 0; count < 10; count++) await addCall(second, {}, tone(80_000));
  await eventually(() => expect(sizeOf(folder)).toBeLessThan(600_000));
  const kept = (await all(second)).filter(({ kind }) => kind === "packets").map(({ id }) => id);
  expect(kept.length).toBeGreaterThan(200);
  expect(kept).toEqual(times.slice(-kept.length));
});

it("pauses while it cannot write, and goes on when it can", async () => {
  const folder = scratch();
  const onPause = vi.fn();
  const archive = await open(folder, { onPause });
  writeFileSync(join(folder, "audio"), "");
  expect([await addCall(archive), await addCall(archive)]).toEqual([undefined, undefined]);
  rmSync(join(folder, "audio"));
  expect(await addCall(archive)).toMatch(/145\.500000MHz\.opus$/);
  expect(onPause.mock.calls).toMatchObject([[{ code: "not-a-folder" }], [undefined]]);
  expect(await all(archive)).toHaveLength(1);
});

it("leaves no file behind when its row cannot be written", async () => {
  const folder = scratch();
  const archive = await open(folder);
  const saboteur = new Connection(join(folder, "archive.sqlite"));
  saboteur.exec("CREATE TRIGGER refuse BEFORE INSERT ON entries BEGIN SELECT raise(ABORT, 'no room'); END");
  expect(await addCall(archive)).toBeUndefined();
  expect(readdirSync(join(folder, "audio"))).toEqual([]);
});

it("drops a call rather than queue without end behind a stalled disk", async () => {
  const folder = scratch();
  const archive = await open(folder);
  const blocker = new Connection(join(folder, "archive.sqlite"));
  blocker.exec("BEGIN IMMEDIATE");
  const waiting = archive.addMessages(Array.from({ length: 17_000 }, (_, age) => message("", { timeMs: NOW - age })));
  expect(await addCall(archive)).toBeUndefined();
  expect(archive.status.problem.code).toBe("disk-too-slow");
  blocker.exec("COMMIT");
  await waiting;
  expect(await addCall(archive)).toBeDefined();
  expect(archive.status).toMatchObject({ entryCount: 17_001, problem: undefined });
});

it("migrates step by step, undoes a step that fails, and leaves alone what it does not know", async () => {
  const path = join(scratch(), "archive.sqlite");
  const database = new Connection(path);
  const steps = ["CREATE TABLE t (a); INSERT INTO t VALUES (7)", "ALTER TABLE t ADD b DEFAULT 8"];
  migrate(database, steps.slice(0, 1));
  expect(() => migrate(database, [...steps, "DELETE FROM t; nonsense"])).toThrow();
  expect([database.number("PRAGMA user_version"), database.all("SELECT * FROM t")]).toEqual([2, [{ a: 7, b: 8 }]]);
  await expect(Archive.open(dirname(path))).rejects.toMatchObject({ code: "archive-too-new" });
  expect(() => new ArchiveReader(dirname(path))).toThrow("version 2");

  const other = join(scratch(), "other");
  mkdirSync(other);
  const text = "This is no database. ".repeat(50);
  writeFileSync(join(other, "archive.sqlite"), text);
  await expect(Archive.open(other)).rejects.toMatchObject({ code: "archive-damaged" });
  expect(readFileSync(join(other, "archive.sqlite"), "utf8")).toBe(text);
});
