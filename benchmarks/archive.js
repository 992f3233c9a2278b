// The archive's three goals, on the built command. For Linux.
//   search: with a million entries, each question to the Log is answered in under 200 ms
//   memory: a day of the demo band, as fast as it goes, leaves memory flat
//   cpu:    archiving costs at most a fifth more than monitor
// Usage: node archive.js [search] [memory] [cpu] [--entries N] [--hours N] [--seconds N] [--keep FOLDER]
import { execFileSync, spawn } from "node:child_process";
import { once } from "node:events";
import { existsSync, mkdirSync, mkdtempSync } from "node:fs";
import { join } from "node:path";
import { setTimeout as sleep } from "node:timers/promises";
import { parseArgs } from "node:util";
import { Archive } from "@superhet/archive";
import { cpuSecondsOf, median, SUPERHET, scratchFolder, VDONGLE } from "./support/measure.js";

const SERVE = ["serve", "--port", "0", "--no-open"];
const HOUR_MS = 3_600_000;

const number = (fallback) => ({ type: "string", default: String(fallback) });
const { values: options, positionals } = parseArgs({
  allowPositionals: true,
  options: { entries: number(1e6), hours: number(24), seconds: number(60), keep: { type: "string" } },
});
const home = scratchFolder();
/** For the inputs, which take long to make. */
const inputs = options.keep ?? home;
mkdirSync(inputs, { recursive: true });
const env = { ...process.env, SUPERHET_HOME: home };

/** Starts the command, under the virtual dongle if that has options. */
async function launch(words, rigOptions) {
  const cwd = mkdtempSync(join(home, "run-"));
  const command = ["sh", "-c", 'echo "pid $$" >&2; exec "$@"', "sh", ...SUPERHET, ...words];
  const [program, ...rest] = rigOptions ? [VDONGLE, ...rigOptions, "--", ...command] : command;
  const child = spawn(program, rest, { cwd, env, stdio: ["ignore", "ignore", "pipe"] });
  const ended = once(child, "exit");
  let log = "";
  child.stderr.on("data", (text) => {
    log += text;
  });
  while (!/is at http|Recording into/.test(log)) {
    if (child.exitCode !== null) throw new Error(log);
    await sleep(50);
  }
  const pid = Number(/pid (\d+)/.exec(log)[1]);
  return {
    url: /is at (http\S+)/.exec(log)?.[1],
    log: () => log,
    cpuSeconds: () => cpuSecondsOf(pid),
    async stop() {
      process.kill(pid, "SIGINT");
      await ended;
    },
  };
}

function judge(text, isMet) {
  console.log(`${text}: ${isMet ? "met" : "MISSED"}`);
  if (!isMet) process.exitCode = 1;
}

/** A month of a busy station: mostly aircraft, with packets, pages, and entries on 40 named channels with tones. */
function entryAt(index, timeMs) {
  const hex = ((index >> 6) * 2_654_435 + (index % 7)).toString(16).slice(-6);
  const entry = (kind, frequencyHz, text, more) => ({ kind, timeMs, frequencyHz, text, record: { text }, ...more });
  if (index % 10 < 6) return entry("aircraft", 1090e6, `${hex} KLM${index % 2003} ${25 * (index % 1601)} ft 440 kn`);
  if (index % 10 === 6) return entry("packets", 144.8e6, `N0CALL-${index % 16}>APRS:weather at ${hex}`);
  if (index % 10 === 7) return entry("pagers", 439.9875e6, `${index % 90_001} meeting moved to room ${index % 97}`);
  const channel = (index >> 1) % 41;
  const named = { name: `Repeater ${channel}`, tone: channel % 2 ? "CTCSS 88.5 Hz" : undefined, durationSeconds: 4 };
  return entry("call", 145e6 + 12_500 * channel, undefined, named);
}

async function search() {
  const count = Number(options.entries);
  const folder = join(inputs, `entries-${count}`);
  const archive = await Archive.open(folder, { keepSeconds: Number.POSITIVE_INFINITY });
  const firstMs = Date.now() - 720 * HOUR_MS;
  for (let done = archive.status.entryCount; done < count; done += 5000) {
    const indices = Array.from({ length: Math.min(5000, count - done) }, (_, offset) => done + offset);
    await archive.addMessages(indices.map((index) => entryAt(index, firstMs + (720 * HOUR_MS * index) / count)));
  }
  console.log(`${archive.status.entryCount} entries take ${(archive.status.sizeBytes / 1e6).toFixed(0)} MB.`);
  await archive.close();

  const questions = [
    "entries",
    `activity?since=${Date.now() - 24 * HOUR_MS}`,
    `entries?until=${firstMs + 24 * HOUR_MS}`,
    "entries?tone=CTCSS+88.5+Hz",
    "entries?frequency=145:145.5",
    ...["KLM", "KLM1234", "weather+N0CALL-6", "nowhere", "zq", "meeting+weather"].map((q) => `entries?search=${q}`),
    "entries?search=nowhere&kind=packets",
    "entries?search=weather&kind=aircraft",
    "entries?search=440&kind=call",
  ];
  const server = await launch([...SERVE, "-i", "demo", "--rate", "250k", "--center", "50M", "--archive", folder]);
  await sleep(3000);
  let worstMs = 0;
  for (const question of questions) {
    const trials = [];
    while (trials.length < 5) {
      const [startMs, startSeconds] = [performance.now(), server.cpuSeconds()];
      const { entries, channels } = await (await fetch(`${server.url}log/${question}`)).json();
      const cpuMs = 1000 * (server.cpuSeconds() - startSeconds);
      trials.push({ ms: performance.now() - startMs, cpuMs, found: (entries ?? channels).length });
    }
    const [ms, cpuMs] = ["ms", "cpuMs"].map((name) => median(trials.map((trial) => trial[name])));
    worstMs = Math.max(worstMs, ms);
    console.log(`${question.padEnd(40)}${ms.toFixed(0)} ms, ${cpuMs.toFixed(0)} ms of CPU, ${trials[0].found} found`);
  }
  await server.stop();
  judge(`The slowest took ${worstMs.toFixed(0)} ms, against 200`, worstMs < 200);
}

/** A stretch of the demo's 2 m band, for the virtual dongle to loop. */
function demoBand(rate, center, seconds) {
  const path = join(inputs, `demo-${center}-${rate}.cu8`);
  const words = ["record", center, "-i", "demo", "--rate", rate, "--duration", seconds, "-o", path];
  if (!existsSync(path)) execFileSync(SUPERHET[0], [SUPERHET[1], ...words], { env, stdio: "ignore" });
  return { rig: ["--iq", path], tuning: ["--rate", rate, "--center", center, "--gain", "20"] };
}

async function memory() {
  const { rig, tuning } = demoBand("250k", "145.55M", "30");
  const words = [...SERVE, ...tuning, "--archive", "kept", "--max-size", "20M"];
  const server = await launch(words, ["--unpaced", ...rig]);
  const wantedHours = Number(options.hours);
  const points = [];
  for (let hours = 0; hours < wantedHours; await sleep(1000)) {
    const metrics = await (await fetch(`${server.url}metrics`)).text();
    const metric = (name) => Number(new RegExp(`^superhet_${name} (.*)`, "m").exec(metrics)[1]);
    const [newest] = (await (await fetch(`${server.url}log/entries?limit=1`)).json()).entries;
    hours = Math.max(hours, (newest?.record.start ?? 0) / 3600);
    points.push({ hours, megabytes: metric("memory_bytes") / 1e6, calls: metric("calls_total") });
  }
  await server.stop();
  const eighths = Array.from({ length: 8 }, (_, eighth) =>
    median(points.filter(({ hours }) => Math.floor((8 * hours) / wantedHours) === eighth).map((p) => p.megabytes)),
  );
  console.log(`${points.at(-1).calls} calls. MB in each eighth: ${eighths.map((each) => each?.toFixed(0)).join(" ")}`);
  if (server.log().includes("paused")) console.log("Some calls came faster than the disk took them.");
  const growth = eighths[7] / eighths[2] - 1;
  judge(`From the third eighth of ${wantedHours} h to the last, ${(100 * growth).toFixed(1)}% more`, growth < 0.05);
}

/** All run at once, so that a slow spell of the machine falls on all alike. */
async function cpu() {
  const { rig, tuning } = demoBand("2.4M", "145.20625M", "20");
  const contenders = { monitor: ["monitor", ...tuning], "serve --archive": [...SERVE, ...tuning, "--archive", "kept"] };
  const running = await Promise.all(Object.values(contenders).map((words) => launch(words, rig)));
  // A server takes the memory of its history page by page, as that first fills.
  await sleep(40_000);
  const before = running.map((each) => each.cpuSeconds());
  await sleep(1000 * options.seconds);
  const shares = running.map((each, index) => (each.cpuSeconds() - before[index]) / options.seconds);
  await Promise.all(running.map((each) => each.stop()));
  for (const [index, name] of Object.keys(contenders).entries()) {
    const losses =
      running[index]
        .log()
        .match(/Lost .* so far/g)
        ?.at(-1) ?? "";
    console.log(`${name.padEnd(20)}${(100 * shares[index]).toFixed(2)}% of a core  ${losses}`);
  }
  judge(`${(shares[1] / shares[0]).toFixed(2)} times, against 1.2`, shares[1] <= 1.2 * shares[0]);
}

for (const [name, run] of Object.entries({ search, memory, cpu })) {
  if (positionals.length === 0 || positionals.includes(name)) await run();
}
