import { spawn } from "node:child_process";
import { once } from "node:events";
import { createServer } from "node:net";

/** Runs `use` beside a program, and then ends that program and all that it started. */
export async function withProgram([command, ...args], options, use) {
  const child = spawn(command, args, { stdio: "ignore", ...options, detached: true });
  await once(child, "spawn").catch((cause) => {
    throw new Error(`${command} did not start. \`.ci/run setup\` installs it.`, { cause });
  });
  const exited = once(child, "exit");
  // Being in a group of its own, it misses a Ctrl-C.
  const end = () => child.exitCode === null && child.signalCode === null && process.kill(-child.pid, "SIGTERM");
  process.once("exit", end);
  try {
    return await use(child);
  } finally {
    process.off("exit", end);
    end();
    await exited;
  }
}

export async function freePort() {
  const server = createServer().listen(0, "127.0.0.1");
  await once(server, "listening");
  const { port } = server.address();
  await once(server.close(), "close");
  return String(port);
}
