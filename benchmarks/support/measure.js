import { spawnSync } from "node:child_process";
import { mkdtempSync, readdirSync, readFileSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";

export const SUPERHET = [process.execPath, join(import.meta.dirname, "../../apps/cli/bin/superhet.js")];
export const VDONGLE = join(import.meta.dirname, "../../rig/vdongle/vdongle");
export const PEERS = join(import.meta.dirname, "../peers");

export function scratchFolder() {
  const folder = mkdtempSync(join(tmpdir(), "superhet-benchmark-"));
  process.on("exit", () => rmSync(folder, { recursive: true }));
  return folder;
}

// The command saves settings, and the user's own must neither count nor change.
process.env.SUPERHET_HOME = scratchFolder();

export function median(values) {
  return values.toSorted((a, b) => a - b)[values.length >> 1];
}

/** Whether a command exists and succeeds, which is how an optional peer is looked for. */
export function works([program, ...words]) {
  return spawnSync(program, words, { stdio: "ignore" }).status === 0;
}

/** Runs a command to its end. The CPU time is that of all its threads, as the shell's `times` gives it. */
export function timed(command) {
  const script = '"$@" >/dev/null || exit; times';
  const startMs = performance.now();
  const run = spawnSync("bash", ["-c", script, "bash", ...command], {
    env: { ...process.env, LC_ALL: "C" },
    encoding: "utf8",
  });
  const wallSeconds = (performance.now() - startMs) / 1000;
  if (run.status !== 0) throw new Error(`${command.join(" ")} failed: ${run.error ?? run.stderr}`);
  const ofChildren = [...run.stdout.matchAll(/(\d+)m([\d.]+)s/g)].slice(-2);
  return {
    wallSeconds,
    cpuSeconds: ofChildren.reduce((sum, [, minutes, seconds]) => sum + 60 * minutes + Number(seconds), 0),
  };
}

/** Of a running process so far: all its threads, user and system time. For Linux. */
export function cpuSecondsOf(pid) {
  const times = readdirSync(`/proc/${pid}/task`).map((id) => readFileSync(`/proc/${pid}/task/${id}/schedstat`, "utf8"));
  return times.reduce((sum, line) => sum + Number.parseInt(line, 10), 0) / 1e9;
}

/** The most memory that a running process has held. For Linux. */
export function peakMegabytesOf(pid) {
  return /VmHWM:\s*(\d+)/.exec(readFileSync(`/proc/${pid}/status`, "utf8"))[1] / 1000;
}

/** Each contender's median. They take turns, so that a slow spell of the machine falls on all alike. */
export function mediansInTurn(contenders, trials, measure) {
  const rounds = Array.from({ length: trials }, () => contenders.map(measure));
  return contenders.map((_, index) => median(rounds.map((round) => round[index])));
}
