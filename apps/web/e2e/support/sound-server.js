import { existsSync } from "node:fs";
import { mkdtemp, rm } from "node:fs/promises";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { expect } from "@playwright/test";
import { withProgram } from "./programs.js";
import { pitchOfPcm } from "./signals.js";

/** A quarter of a second of 16-bit stereo at 48 kHz. */
const HEARD_BYTES = 48_000;

/** The pitch of what the sound server is playing, or "silence". */
function hear(env) {
  const command = ["parec", "--device=null.monitor", "--format=s16le", "--rate=48000", "--latency-msec=50"];
  return withProgram(command, { env, stdio: ["ignore", "pipe", "ignore"] }, async ({ stdout }) => {
    let pcm = Buffer.alloc(0);
    for await (const chunk of stdout) {
      pcm = Buffer.concat([pcm, chunk]);
      if (pcm.length >= HEARD_BYTES) return pitchOfPcm(pcm) || "silence";
    }
    throw new Error("The sound server has gone.");
  });
}

/** Runs `use` with a PulseAudio of its own. A browser that is given its `env` plays into it, and has an empty home. */
export async function withSoundServer(use) {
  // A socket's path must be short.
  const folder = await mkdtemp(join(tmpdir(), "superhet-sound-"));
  const socket = join(folder, "pulse.socket");
  const env = { ...process.env, HOME: folder, XDG_RUNTIME_DIR: folder, PULSE_SERVER: `unix:${socket}` };
  const modules = ["module-null-sink rate=48000", `module-native-protocol-unix socket=${socket} auth-anonymous=1`];
  const command = ["pulseaudio", "-n", "--exit-idle-time=-1", ...modules.flatMap((module) => ["-L", module])];
  try {
    await withProgram(command, { env }, async () => {
      await expect.poll(() => existsSync(socket), { timeout: 30_000 }).toBe(true);
      await use({ env, hear: () => hear(env) });
    });
  } finally {
    await rm(folder, { recursive: true, force: true, maxRetries: 5 });
  }
}
