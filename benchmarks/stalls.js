// Usage: node stalls.js [SECONDS]. Stereo FM from a dongle at 3.2 MS/s, while the main thread blocks for 200 ms of
// every second. Needs a dongle.
import { openSource, receive } from "@superhet/receiver/node";

const BLOCKED_MS = 200;
const TOLERANCE_SECONDS = 0.1;
const durationSeconds = Number(process.argv[2] ?? 60);

const source = await openSource({ kind: "dongle", settings: { centerHz: 96.6e6, sampleRateHz: 3_200_000 } });
const blocker = setInterval(() => Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, BLOCKED_MS), 1000);
let audioSeconds = 0;
/** Stays undefined, and so fails, if no status comes. */
let lostSamples;
await receive(source, {
  durationSeconds,
  commands: [
    { type: "audio.start", sampleRateHz: 48_000, channelCount: 2, events: true },
    { type: "channel.set", id: 0, settings: { frequencyHz: 96.3e6, mode: "wfm" } },
  ],
  onEvent(event) {
    if (event.type === "audio") audioSeconds += event.samples.length / 2 / event.sampleRateHz;
    if (event.type === "status") lostSamples = event.status.lostSamples;
  },
}).finally(() => clearInterval(blocker));
console.log(`${audioSeconds.toFixed(3)} s of stereo audio; ${lostSamples} samples reported lost.`);
const isWhole = Math.abs(audioSeconds - durationSeconds) < TOLERANCE_SECONDS;
process.exitCode = isWhole && lostSamples === 0 ? 0 : 1;
