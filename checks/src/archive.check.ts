import { execFileSync } from "node:child_process";
import { rmSync, statfsSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { setTimeout as sleep } from "node:timers/promises";
import { expect, it, vi } from "vitest";
import { freePort, scratchFolder, start, succeed, superhet } from "./support/processes.js";
import { adoptServer, eventually, listenTo, SERVE } from "./support/served.js";
import { payloadsOf, startBroker, subscribe } from "./support/sharing.js";
import {
  audioFilesIn,
  CALL,
  expectWhole,
  listed,
  listNaming,
  type StartedStation,
  startFarDongle,
  startStation,
} from "./support/station.js";
import { startVdongle } from "./support/vdongle.js";

const KILLS = 30;

async function keepsMore(station: StartedStation, count: number = 2): Promise<void> {
  const before = await station.metric("archive_entries");
  await eventually(async () => expect(await station.metric("archive_entries")).toBeGreaterThanOrEqual(before + count));
}

async function stop({ child, done }: StartedStation): Promise<void> {
  child.kill("SIGINT");
  expect(await done).toBe(0);
}

it(`${KILLS} kills at random moments leave an archive that is whole, and has all that was ever listed`, async () => {
  const folder = scratchFolder();
  const options = [...(await startFarDongle(40)).input, "--archive", folder];
  const promised = new Set<string>();
  for (let kill = 0; kill < KILLS; kill++) {
    // Some fall while the archive is being made or mended.
    const isEarly = kill % 5 === 0;
    const station = isEarly ? undefined : await startStation(options);
    const { child, done } = station ?? start([...SERVE, ...options]);
    if (station) await keepsMore(station, 1);
    await sleep(400 * Math.random());
    const { entries = [] } = (await (await station?.get("log/entries"))?.json()) ?? {};
    child.kill("SIGKILL");
    await done;
    for (const { record } of entries) promised.add(record.time);
    if (station) await expectWhole(folder);
  }
  const last = await startStation(options);
  await keepsMore(last);
  await stop(last);
  expect(await expectWhole(folder)).toEqual(audioFilesIn(folder));
  const kept = new Set((await listed(folder)).map(({ time }) => time));
  expect(promised.size).toBeGreaterThan(KILLS / 2);
  expect([...promised].filter((time) => !kept.has(time))).toEqual([]);
}, 600_000);

it("a full disk pauses archiving while listening goes on, also from the start", async () => {
  const mountPoint = scratchFolder();
  // A small disk, in a namespace that needs no privileges.
  const holder = start([
    "unshare",
    "-rm",
    "sh",
    "-c",
    'mount -t tmpfs -o size=4m none "$0" && echo up && exec cat',
    mountPoint,
  ]);
  await holder.said(/up/);
  const inside = ["nsenter", "-t", String(holder.child.pid), "-U", "-m", "--preserve-credentials"];
  const disk = `/proc/${holder.child.pid}/root${mountPoint}`;
  const fill = (): void => {
    expect(() => writeFileSync(join(disk, "filler"), Buffer.alloc(5e6))).toThrow(/ENOSPC/);
    expect(statfsSync(disk).bavail).toBeLessThan(20);
  };

  fill();
  const station = await startStation([...(await startFarDongle()).input, "--archive", join(mountPoint, "a")], inside);
  await station.said(/paused.*disk is full/);
  rmSync(join(disk, "filler"));
  await station.said(/Archiving again/);
  await keepsMore(station);

  fill();
  await station.said(/again[\s\S]*paused.*disk is full/);
  expect(await station.metric("archive_paused")).toBe(1);
  const url = `${station.url.replace("http", "ws")}receiver`;
  const listener = listenTo({ url }, { frequencyHz: CALL.frequencyHz, mode: "nfm" });
  await eventually(() => {
    expect(listener.all("problem")).toEqual([]);
    expect(listener.samples.filter((sample) => sample > 0.1).length).toBeGreaterThan(2000);
  });
  const { entries, pause } = await (await station.get("log/entries")).json();
  expect([entries.length >= 2, pause.code]).toEqual([true, "disk-full"]);

  rmSync(join(disk, "filler"));
  await keepsMore(station);
  expect(await station.metric("archive_paused")).toBe(0);
  await stop(station);
  const copy = join(scratchFolder(), "a");
  await succeed(["cp", "-r", join(disk, "a"), copy]);
  expect(await expectWhole(copy)).toEqual(audioFilesIn(copy));
});

it("goes on after an unplug, with calls that are rightly dated and that FFmpeg plays", async () => {
  const [folder, dongle] = [scratchFolder(), await startFarDongle()];
  const station = await startStation([...dongle.input, "--archive", folder]);
  await keepsMore(station);
  dongle.unplug();
  await station.said(/Waiting/);
  const second = start([...SERVE, "-i", "demo", "--archive", folder]);
  expect([await second.done, second.output.stderr]).toEqual([1, expect.stringContaining("already archiving")]);
  await sleep(2000);
  const before = await listed(folder);
  const returnMs = Date.now();
  dongle.plugIn();
  await keepsMore(station, 3);
  await stop(station);

  const after = (await listed(folder)).slice(before.length);
  expect(after.length).toBeGreaterThanOrEqual(3);
  // A call is dated from a little before its carrier.
  for (const { time } of after) expect(Date.parse(time)).toBeGreaterThan(returnMs - 500);
  const { frequency, duration = 0, file = "" } = after[1];
  expect(frequency).toBe(CALL.frequencyHz);
  expect(Math.abs(duration - CALL.seconds)).toBeLessThan(0.15);
  const decode = ["-v", "error", "-xerror", "-i", join(folder, file), "-ar", "16000", "-f", "f32le", "-"];
  const sound = new Float32Array(Uint8Array.from(execFileSync("ffmpeg", decode)).buffer);
  expect(Math.abs(sound.length / 16_000 - duration)).toBeLessThan(0.05);
  const halfSecond = sound.subarray(2400, 10_400);
  const crossings = halfSecond.filter((sample, index) => sample * halfSecond[index - 1] < 0).length;
  expect(Math.abs(crossings - CALL.toneHz)).toBeLessThan(5);
});

it("a scan goes on after it has stepped aside to check a carrier for an alias", async () => {
  const folder = scratchFolder();
  const options = `--archive ${folder} --range 144M:148M --history 1`.split(" ");
  const { rig } = startVdongle("--carrier 145.5M,fm=700,dev=2k --carrier 147.3M,fm=700,dev=2k", [...SERVE, ...options]);
  const server = await adoptServer(rig);
  await vi.waitFor(
    async () =>
      expect(new Set((await listed(folder)).map(({ frequency }) => frequency))).toEqual(new Set([145.5e6, 147.3e6])),
    { timeout: 30_000, interval: 1000 },
  );
  expect(server.log()).not.toContain("tuned away");
});

it("odd text in names and searches stays text, and audio is served only by id", async () => {
  const [folder, name] = [scratchFolder(), `=cmd|'/c x'!A1 "../100%" <b>Zürich`];
  const options = [...(await startFarDongle(4)).input, "--channels", listNaming(name), "--archive", folder];
  const station = await startStation([...options, "--token", "sesame"]);
  await keepsMore(station);
  const asOwner = { Authorization: "Bearer sesame" };
  const found = async (search: string): Promise<{ id: number; name: string; audio: string }[]> =>
    (await (await station.get(`log/entries?${new URLSearchParams({ search })}`, asOwner)).json()).entries;
  for (const search of [name, "zurich", '"../100%"', "<b>", "'"]) expect((await found(search))[0].name).toBe(name);
  for (const search of ["' OR 1=1 --", "name:*", "_", "NEAR(a b)", "\0x\ud800"])
    expect(await found(search)).toEqual([]);
  for (const query of ["since=x", "frequency=%00", `search=${"a".repeat(201)}`]) {
    expect((await station.get(`log/entries?${query}`, asOwner)).status).toBe(400);
  }

  const [{ id, audio }, other] = await found("");
  const whole = Buffer.from(await (await station.get(audio)).arrayBuffer());
  const part = await station.get(audio, { Range: "bytes=100-199" });
  expect([part.status, Buffer.from(await part.arrayBuffer())]).toEqual([206, whole.subarray(100, 200)]);
  expect((await station.get(audio, { Range: `bytes=${whole.length}-` })).status).toBe(416);
  const wav = Buffer.from(await (await station.get(audio.replace(".opus", ".wav"))).arrayBuffer());
  expect(execFileSync("sox", ["--i", "-r", "-"], { input: wav.subarray(0, 4000) }).toString()).toBe("16000\n");
  for (const path of ["log/entries", "log/activity", `log/audio/${id}.opus`, audio.replace(`${id}`, `${other.id}`)]) {
    expect((await station.get(path)).status, path).toBe(403);
  }
  for (const path of ["log/audio/..%2Farchive.sqlite", "log/audio/1.opus"]) {
    expect((await station.get(path, asOwner)).status, path).toBe(404);
  }

  const [first] = await listed(folder, "--search", name, "--frequency", "145.5", "--since", "1h");
  expect(first).toMatchObject({ name, file: expect.stringMatching(/^audio\/[\d-]+\/[\w.-]+$/) });
  expect(await succeed([...superhet("archive --csv"), folder])).toContain(`,"'${name.replaceAll('"', '""')}",`);
});

it("guests who may see the log get no pages, and the broker gets what the archive does", async () => {
  const [folder, port] = [scratchFolder(), await freePort()];
  const subscriber = await subscribe(await startBroker(scratchFolder(), port), port);
  const options = `-i demo --rate 250k --archive ${folder} --decode pagers@439.9875M --token sesame --allow-guests`;
  const first = await startStation(`${options} log --mqtt mqtt://127.0.0.1:${port} --station attic`.split(" "));
  await subscriber.said(/attic\/pagers /);
  await subscriber.said(/attic\/monitor /);
  expect(await first.metric('messages_total{decoder="pagers"}')).toBeGreaterThan(0);
  expect(await (await first.get("log/entries")).json()).toEqual({ entries: [] });
  expect(await (await first.get("log/activity")).json()).toEqual({ channels: [] });
  await stop(first);
  await subscriber.said(/attic\/status offline/);
  for (const [topic, kind] of Object.entries({ pagers: "pagers", monitor: "call" })) {
    const published = payloadsOf(subscriber, topic).map((payload) => JSON.parse(payload));
    expect(new Set(published)).toEqual(new Set(await listed(folder, "--kind", kind)));
  }

  const second = await startStation(`${options} log,pagers`.split(" "));
  expect((await (await second.get("log/entries?kind=pagers")).json()).entries.length).toBeGreaterThan(0);
});
