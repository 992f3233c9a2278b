import { spawn } from "node:child_process";
import { once } from "node:events";
import { mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { onTestFinished, vi } from "vitest";

const SUPERHET = join(import.meta.dirname, "../../bin/superhet.js");

/** A folder that goes when the test ends. */
export function scratchFolder() {
  const folder = mkdtempSync(join(tmpdir(), "superhet-test-"));
  onTestFinished(() => rmSync(folder, { recursive: true }));
  return folder;
}

/** Starts the built command, which is ended with the test at the latest. A `launcher` is a command to run it through. */
export function start(args, { launcher = [], ...options } = {}) {
  const [program, ...rest] = [
    ...launcher,
    process.execPath,
    SUPERHET,
    ...(Array.isArray(args) ? args : args.split(" ")),
  ];
  const child = spawn(program, rest, options);
  const [chunks, seen] = [[], { stderr: "" }];
  child.stdout.on("data", (chunk) => chunks.push(chunk));
  child.stderr.on("data", (chunk) => {
    seen.stderr += chunk;
  });
  const done = once(child, "close").then(([code]) => {
    const bytes = Buffer.concat(chunks);
    return { code, bytes, stdout: bytes.toString(), stderr: seen.stderr };
  });
  onTestFinished(() => void child.kill("SIGKILL"));
  const said = (pattern) =>
    vi.waitFor(() => {
      const match = pattern.exec(seen.stderr);
      if (!match) throw new Error(`No ${pattern} in: ${seen.stderr}`);
      return match;
    }, 30_000);
  return { child, done, said };
}

export function run(args, { input, ...options } = {}) {
  const { child, done } = start(args, options);
  child.stdin.end(input);
  return done;
}
