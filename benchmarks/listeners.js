// Many NFM listeners on one `superhet serve`, which is held to one core. For Linux, with a second core for this script.
// The band is simulated, and comes over rtl_tcp so that, like a dongle's, it waits for nobody.
// Usage: node listeners.js [LISTENERS, from 2] [SECONDS]
import { spawn } from "node:child_process";
import { once } from "node:events";
import { createServer } from "node:net";
import { createInterface } from "node:readline";
import { setTimeout as sleep } from "node:timers/promises";
import { isMainThread, parentPort, Worker, workerData } from "node:worker_threads";
import { connectToServer } from "@superhet/receiver/browser";
import { createRing, RingConsumer } from "@superhet/ring-buffer";
import { WebSocket } from "ws";
import { cpuSecondsOf, SUPERHET } from "./support/measure.js";

const [LISTENERS = 100, SECONDS = 30] = process.argv.slice(2).map(Number);
const RATE_HZ = 2_400_000;
const CENTER_HZ = 145_000_000;
const STATIONS = 100;
const LOOP_SECONDS = 0.1;
const DECODERS = { tone: true, packetBaud: 1200 };
const WARM_UP_MS = 8000;

const offsetHzOf = (station) => (station - STATIONS / 2 + 0.5) * 18_760;
const toneHzOf = (station) => (station % 2 ? 1500 : 500);

/** Every frequency is a multiple of 10 Hz, so the loop has no seam. */
function makeBand() {
  const band = new Float32Array(2 * RATE_HZ * LOOP_SECONDS);
  for (let station = 0; station < STATIONS; station++) {
    const [offsetHz, toneHz] = [offsetHzOf(station), toneHzOf(station)];
    for (let index = 0; index < band.length; index += 2) {
      const turn = (Math.PI * index) / RATE_HZ;
      const phase = offsetHz * turn + (2000 / toneHz) * Math.sin(toneHz * turn) + station ** 2;
      band[index] += Math.cos(phase);
      band[index + 1] += Math.sin(phase);
    }
  }
  return new Uint8Array(Uint8ClampedArray.from(band, (value) => 127.5 + 4 * value).buffer);
}

async function serveBand(band) {
  const pieceBytes = band.length / 10;
  const server = createServer((socket) => {
    const startMs = performance.now();
    let pieces = 0;
    const timer = setInterval(() => {
      for (; pieces < (performance.now() - startMs) / (100 * LOOP_SECONDS); pieces++) {
        socket.write(band.subarray((pieces % 10) * pieceBytes, ((pieces % 10) + 1) * pieceBytes));
      }
    }, 5);
    socket.write(Buffer.from("RTL0\0\0\0\x05\0\0\0\x1d", "latin1"));
    socket.on("error", () => socket.destroy()).on("close", () => clearInterval(timer));
    socket.resume();
  });
  await once(server.listen(0, "127.0.0.1"), "listening");
  return server;
}

async function startSuperhet(port) {
  const options = `serve --port 0 --no-open -i tcp://127.0.0.1:${port} --center ${CENTER_HZ} --rate ${RATE_HZ}`;
  const child = spawn("taskset", ["-c", "0", ...SUPERHET, ...options.split(" ")]);
  for await (const line of createInterface(child.stderr)) {
    const [address] = /127\.0\.0\.1:\d+\//.exec(line) ?? [];
    if (address) return { child, url: `ws://${address}receiver` };
  }
  throw new Error("superhet serve did not start. Build it first.");
}

/** The TCP sockets of the listeners, for counting all that arrives. */
const wires = [];
globalThis.WebSocket = class extends WebSocket {
  constructor(url) {
    super(url);
    this.on("upgrade", ({ socket }) => wires.push(socket));
  }
};

/** Asks for decoders as a page with Packets open does, and for the next row as soon as one comes. */
function listen(url, station, audio) {
  const tally = { audioSeconds: 0, rows: 0, status: undefined, lacksPacketDecoder: false };
  const row = { type: "spectrum.request", id: 1, lowHz: CENTER_HZ - RATE_HZ / 2, highHz: CENTER_HZ + RATE_HZ / 2 };
  const askForRow = () => link.send({ ...row, binCount: 1024 });
  const link = connectToServer({ url }, (event) => {
    if (event.type === "audio") tally.audioSeconds += event.samples.length / event.sampleRateHz;
    else if (event.type === "status") tally.status = event.status;
    else if (event.problem?.code === "no-packet-decoder") tally.lacksPacketDecoder = true;
    else if (event.type === "problem") throw event.problem;
    else if (event.type === "spectrum") {
      if (event.spectrum.levelsDbfs.length > 0) tally.rows++;
      askForRow();
    }
  });
  const tune = (to) => {
    const settings = { frequencyHz: CENTER_HZ + offsetHzOf(to), mode: "nfm", decoders: DECODERS };
    link.send({ type: "channel.set", id: 1, settings });
  };
  link.send({ type: "audio.start", channelCount: 1, events: true, ...audio });
  tune(station);
  askForRow();
  return { link, tally, tune };
}

/** Empties a ring by the clock, as a sound card would, and tells which of the two tones is playing. */
function startSpeaker(ring, sampleRateHz) {
  const consumer = new RingConsumer(ring);
  const piece = new Float32Array(sampleRateHz / 100);
  const startMs = performance.now();
  let pieces = 0;
  const speaker = { toneHz: 0 };
  speaker.timer = setInterval(() => {
    for (; pieces < (performance.now() - startMs) / 10; pieces++) {
      consumer.read(piece.fill(0));
      const rises = piece.filter((sample, index) => sample > 0 && piece[index - 1] <= 0).length;
      speaker.toneHz = 500 * Math.round(rises / 5);
    }
  }, 2);
  return speaker;
}

async function timeClicks(listener, speaker, untilMs) {
  const delaysMs = [];
  for (let station = 1; performance.now() < untilMs; station = (station + 1) % STATIONS) {
    const clickMs = performance.now();
    listener.tune(station);
    while (speaker.toneHz !== toneHzOf(station) && performance.now() < untilMs) await sleep(1);
    if (speaker.toneHz === toneHzOf(station)) delaysMs.push(performance.now() - clickMs);
    await sleep(500);
  }
  return delaysMs.sort((a, b) => a - b);
}

/** All listeners but one, in a thread of their own, so that their work does not delay the one who clicks. */
async function runCrowd({ url, count }) {
  const crowd = Array.from({ length: count }, (_, index) =>
    listen(url, (index + 1) % STATIONS, { sampleRateHz: 16_000 }),
  );
  await once(parentPort, "message");
  const [startMs, bytesBefore] = [performance.now(), wires.map((wire) => wire.bytesRead)];
  for (const { tally } of crowd) Object.assign(tally, { audioSeconds: 0, rows: 0 });
  await sleep(1000 * SECONDS);
  const seconds = (performance.now() - startMs) / 1000;
  parentPort.postMessage({
    kilobits: Math.max(...wires.map((wire, index) => wire.bytesRead - bytesBefore[index])) / 125 / seconds,
    heardPercent: (100 * Math.min(...crowd.map(({ tally }) => tally.audioSeconds))) / seconds,
    rowsPerSecond: Math.min(...crowd.map(({ tally }) => tally.rows)) / seconds,
    refusals: crowd.filter(({ tally }) => tally.lacksPacketDecoder).length,
  });
}

async function measure() {
  const bandServer = await serveBand(makeBand());
  const { child, url } = await startSuperhet(bandServer.address().port);
  process.on("exit", () => child.kill());
  const crowd = new Worker(new URL(import.meta.url), {
    argv: [LISTENERS, SECONDS],
    workerData: { url, count: LISTENERS - 1 },
  });
  await sleep(WARM_UP_MS);
  const ring = createRing(Float32Array, 48_000);
  const speaker = startSpeaker(ring, 48_000);
  const clicker = listen(url, 0, { sampleRateHz: 48_000, ring });
  await sleep(1000);

  const [startMs, cpuBefore] = [performance.now(), cpuSecondsOf(child.pid)];
  crowd.postMessage("start");
  const [delaysMs, [{ kilobits, heardPercent, rowsPerSecond, refusals }]] = await Promise.all([
    timeClicks(clicker, speaker, startMs + 1000 * SECONDS),
    once(crowd, "message"),
  ]);
  const cpuPercent = (100_000 * (cpuSecondsOf(child.pid) - cpuBefore)) / (performance.now() - startMs);
  const { lostSamples, underruns } = clicker.tally.status;
  const clickMs = delaysMs[delaysMs.length >> 1];
  return [
    ["Server CPU, % of one core", cpuPercent, cpuPercent < 100],
    ["Lost samples", lostSamples, lostSamples === 0],
    ["Sound received, % of the time (least)", heardPercent, heardPercent > 99],
    ["kbit/s for a listener (most)", kilobits, kilobits < 200],
    ["Click to sound, ms (median)", clickMs, clickMs < 250],
    ["Click to sound, ms (longest)", delaysMs.at(-1)],
    ["Waterfall rows a second (least)", rowsPerSecond],
    ["Underruns", underruns],
    ["Listeners refused a packet decoder", refusals + Number(clicker.tally.lacksPacketDecoder)],
  ];
}

if (isMainThread) {
  console.log(`${LISTENERS} NFM listeners at 2.4 MS/s, for ${SECONDS} s`);
  const results = await measure();
  for (const [name, value = Number.NaN, isMet = true] of results) {
    console.log(`${name.padEnd(40)}${value.toFixed(1).padStart(8)}${isMet ? "" : "  MISSED"}`);
  }
  process.exit(results.some(([, , isMet]) => isMet === false) ? 1 : 0);
} else await runCrowd(workerData);
