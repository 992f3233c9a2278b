// Usage: node speed.js [MILLIONS_OF_SAMPLES]. CPU time of whole programs on one simulated file, beside each peer that
// is installed: rtl_fm (Linux, with a C compiler), GNU Radio 3.10 and @jtarrio/signals.
import { appendFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { mediansInTurn, PEERS, SUPERHET, scratchFolder, timed, works } from "./support/measure.js";

const SAMPLE_COUNT = 1e6 * Number(process.argv[2] ?? 288);
const TRIALS = 5;
const folder = scratchFolder();
const [iq, wav, shim] = ["in.cu8", "out.wav", "file-as-dongle.so"].map((name) => join(folder, name));

const PEER_COMMANDS = {
  rtl_fm: {
    isInstalled: () =>
      works(["sh", "-c", "command -v rtl_fm"]) &&
      works(["cc", "-shared", "-fPIC", "-o", shim, join(PEERS, "file-as-dongle.c")]),
    command: ({ mode }) => [
      ...["env", `LD_PRELOAD=${shim}`, `SAMPLES_FILE=${iq}`, "rtl_fm", "-f", "100M"],
      ...(mode === "wfm" ? ["-M", "wbfm"] : ["-M", "fm", "-s", "16k"]),
      wav,
    ],
  },
  "GNU Radio": {
    isInstalled: () => works(["/usr/bin/python3", "-c", "import gnuradio"]),
    command: ({ mode, rateHz, offsetHz }) => [
      "/usr/bin/python3",
      join(PEERS, "gnuradio_fm.py"),
      iq,
      wav,
      mode,
      rateHz,
      offsetHz,
    ],
  },
  "@jtarrio/signals": {
    isInstalled: () => true,
    command: ({ mode, rateHz, offsetHz }) => [
      process.execPath,
      ...(process.version.startsWith("v20.") ? ["--experimental-wasm-relaxed-simd"] : []),
      ...[join(PEERS, "signals-fm.js"), iq, wav, mode, rateHz, offsetHz],
    ],
  },
};

// rtl_fm picks its own rate, and expects the station a quarter of that below the centre.
const RACES = [
  { name: "mono FM", mode: "wfm", flags: ["--mono"], rateHz: 1_020_000, offsetHz: -255_000, peers: ["rtl_fm"] },
  { name: "narrow FM", mode: "nfm", rateHz: 1_008_000, offsetHz: -252_000, peers: ["rtl_fm"] },
  { name: "stereo FM", mode: "wfm", rateHz: 2_400_000, offsetHz: 310_000, peers: ["GNU Radio", "@jtarrio/signals"] },
  { name: "narrow FM", mode: "nfm", rateHz: 2_400_000, offsetHz: 310_000, peers: ["GNU Radio", "@jtarrio/signals"] },
];

/** One station in noise. Every tone is a whole number of hertz, so one second repeats without a seam. */
function writeStation({ mode, rateHz, offsetHz }) {
  const stereo = { 1000: 30_000, 19000: 6750, 37000: 15_000, 39000: -15_000 };
  const tones = Object.entries(mode === "wfm" ? stereo : { 1000: 3000 }).map(([hz, deviationHz]) => [
    Number(hz),
    deviationHz,
  ]);
  const second = Uint8Array.from({ length: 2 * rateHz }, (_, index) => {
    const turn = (2 * Math.PI * (index >> 1)) / rateHz;
    const phase = tones.reduce(
      (sum, [hz, deviationHz]) => sum + (deviationHz / hz) * Math.sin(hz * turn),
      offsetHz * turn,
    );
    return 126 + 4 * Math.random() + 40 * (index % 2 ? Math.sin(phase) : Math.cos(phase));
  });
  const seconds = Math.max(1, Math.floor(SAMPLE_COUNT / rateHz));
  writeFileSync(iq, "");
  for (let count = 0; count < seconds; count++) appendFileSync(iq, second);
  return seconds * rateHz;
}

console.log(`Nanoseconds of CPU for each input sample; the median of ${TRIALS} runs.`);
for (const race of RACES) {
  const { name, mode, flags = [], rateHz, offsetHz, peers } = race;
  const sampleCount = writeStation(race);
  const input = ["-i", iq, "--rate", rateHz, "--center", "100M"];
  const listen = [...SUPERHET, "listen", 100e6 + offsetHz, "-m", mode, ...flags, ...input, "-o", wav, "--force"];
  const installed = peers.filter((peer) => PEER_COMMANDS[peer].isInstalled());
  const [ours, ...theirs] = mediansInTurn(
    [listen, ...installed.map((peer) => PEER_COMMANDS[peer].command(race))],
    TRIALS,
    (command) => (1e9 * timed(command.map(String)).cpuSeconds) / sampleCount,
  );
  console.log(`${name} at ${rateHz / 1e6} MS/s: Superhet ${ours.toFixed(2)}`);
  for (const peer of peers) {
    const cost = theirs[installed.indexOf(peer)];
    console.log(
      `  ${peer}: ${cost ? `${cost.toFixed(2)}, or ${(cost / ours).toFixed(2)} times ours` : "not installed"}`,
    );
  }
}
