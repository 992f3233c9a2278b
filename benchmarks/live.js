// What each command costs while it receives from the virtual dongle, once warm: all threads and child processes, user
// and system time. For Linux. The speaker is PulseAudio's null sink.
// Usage: node live.js [--only PATTERN] [--seconds N] [--beside PATH/superhet.js]
import { spawn } from "node:child_process";
import { once } from "node:events";
import { mkdtempSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { createInterface } from "node:readline";
import { setTimeout as sleep } from "node:timers/promises";
import { parseArgs } from "node:util";
import { connectToServer } from "@superhet/receiver/browser";
import { WebSocket } from "ws";
import { cpuSecondsOf, median, peakMegabytesOf, SUPERHET, scratchFolder, VDONGLE } from "./support/measure.js";

const CARRIERS = ["--carrier", "145.5M,fm=1000,dev=3k", "--carrier", "96.3M,fm=1000,dev=50k"];
/** A server also takes the memory of its 30 s of history, page by page, as that first fills. */
const WARM_UP_MS = { usual: 12_000, server: 35_000 };
const WINDOWS = 5;
const ROWS_PER_SECOND = 10;
const SERVE = "serve --port 0 --no-open";

const CASES = [
  { name: "record", line: "record 145.5M -o out.cu8" },
  { name: "listen nfm to a file", line: "listen 145.5M -o out.wav" },
  { name: "listen stereo to a speaker", line: "listen 96.3M" },
  { name: "monitor", line: "monitor --range 144.5M:146M -o calls" },
  { name: "packets", line: "packets 145.5M" },
  { name: "pagers", line: "pagers 145.5M" },
  { name: "rds", line: "rds 96.3M" },
  { name: "serve, nobody listening", line: SERVE },
  {
    name: "serve, one nfm page",
    line: SERVE,
    channel: { frequencyHz: 145.5e6, mode: "nfm", decoders: { tone: true } },
  },
  {
    name: "serve, one stereo page",
    line: SERVE,
    channel: { frequencyHz: 96.3e6, mode: "wfm", decoders: { rds: true } },
  },
];

const { values: options } = parseArgs({
  options: { only: { type: "string" }, seconds: { type: "string", default: "20" }, beside: { type: "string" } },
});
const home = scratchFolder();
const env = { ...process.env, HOME: home, XDG_RUNTIME_DIR: home, ALSA_CONFIG_PATH: join(home, "alsa.conf") };
globalThis.WebSocket = WebSocket;

/** A process and those that it has started, such as the speaker's. */
function familyOf(pid) {
  return [pid, ...(readFileSync(`/proc/${pid}/task/${pid}/children`, "utf8").match(/\d+/g) ?? [])];
}

const sumOver = (pid, measureOne) => familyOf(pid).reduce((sum, each) => sum + measureOne(each), 0);

/** Asks what a page does: sound, one channel, and a row of the waterfall whenever one is due and none is awaited. */
async function openPage(stderr, settings) {
  let address;
  for await (const line of createInterface(stderr)) {
    [address] = /127\.0\.0\.1:\d+\//.exec(line) ?? [];
    if (address) break;
  }
  await sleep(1000);
  let [isAwaited, centerHz] = [false, 0];
  const link = connectToServer({ url: `ws://${address}receiver` }, (event) => {
    if (event.type === "spectrum") isAwaited = false;
    else if (event.type === "state") centerHz = event.state.source?.centerHz ?? 0;
  });
  link.send({ type: "audio.start", sampleRateHz: 48_000, channelCount: 2, events: true });
  link.send({ type: "channel.set", id: 1, settings });
  const timer = setInterval(() => {
    const view = { lowHz: centerHz - 1.2e6, highHz: centerHz + 1.2e6 };
    if (!isAwaited) link.send({ type: "spectrum.request", id: 1, binCount: 1024, ...view });
    isAwaited = true;
  }, 1000 / ROWS_PER_SECOND);
  return () => {
    clearInterval(timer);
    link.close();
  };
}

async function measure(command, { line, channel }) {
  const cwd = mkdtempSync(join(home, "run-"));
  const script = ["sh", "-c", 'echo $$ > pid; exec "$@"', "sh", ...command, ...line.split(" ")];
  const rig = spawn(VDONGLE, [...CARRIERS, "--", ...script], { cwd, env, stdio: ["ignore", "ignore", "pipe"] });
  const ended = once(rig, "exit");
  const closePage = channel && (await openPage(rig.stderr, channel));
  rig.stderr.resume();
  await sleep(WARM_UP_MS[line === SERVE ? "server" : "usual"]);
  if (rig.exitCode !== null) return closePage?.();
  const pid = Number(readFileSync(join(cwd, "pid"), "utf8"));
  const shares = [];
  for (const windowSeconds of Array(WINDOWS).fill(options.seconds / WINDOWS)) {
    const before = sumOver(pid, cpuSecondsOf);
    await sleep(1000 * windowSeconds);
    shares.push((sumOver(pid, cpuSecondsOf) - before) / windowSeconds);
  }
  const megabytes = sumOver(pid, peakMegabytesOf);
  closePage?.();
  process.kill(pid, "SIGINT");
  await ended;
  return { share: median(shares), megabytes };
}

const describe = (cost) =>
  (cost ? `${(100 * cost.share).toFixed(2)}% of a core, ${cost.megabytes.toFixed(0)} MB` : "did not run").padEnd(28);

writeFileSync(env.ALSA_CONFIG_PATH, "pcm.default { type pulse }\nctl.default { type pulse }\n");
const modules = ["-L", "module-native-protocol-unix", "-L", "module-null-sink rate=48000 norewinds=1"];
const soundServer = spawn("pulseaudio", ["-n", "--exit-idle-time=-1", ...modules], { env, stdio: "ignore" });
soundServer.on("error", ({ message }) => console.error(`There is no speaker to play on: ${message}`));
await sleep(1000);
for (const each of CASES.filter(({ name }) => new RegExp(options.only ?? "").test(name))) {
  const ours = await measure(SUPERHET, each);
  const other = options.beside && (await measure([process.execPath, options.beside], each));
  const comparison = ours && other ? `beside ${describe(other)}${(ours.share / other.share).toFixed(2)} times` : "";
  console.log(each.name.padEnd(28) + describe(ours) + comparison);
  if (!ours) process.exitCode = 1;
}
soundServer.kill();
