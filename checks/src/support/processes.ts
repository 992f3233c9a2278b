import { type ChildProcessWithoutNullStreams, type SpawnOptionsWithoutStdio, spawn } from "node:child_process";
import { once } from "node:events";
import { mkdtempSync, rmSync } from "node:fs";
import { type AddressInfo, createServer } from "node:net";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { onTestFinished, vi } from "vitest";
import { SUPERHET } from "./paths.js";

export interface Started {
  child: ChildProcessWithoutNullStreams;
  /** All that it has printed so far. */
  output: { stdout: string; stderr: string };
  /** Its exit code. Rejects if the program is missing. */
  done: Promise<number | null>;
  /** Waits until either stream matches. */
  said(pattern: RegExp): Promise<RegExpExecArray>;
}

/** The command line that runs `superhet` with these space-separated arguments. */
export function superhet(words: string): string[] {
  return [process.execPath, SUPERHET, ...words.split(" ")];
}

/** Takes what to do at the end: `afterAll`, or the `onTestFinished` of a concurrent test's context. */
export type AtEnd = (cleanUp: () => void | Promise<void>) => void;

/** A folder that goes when the test ends. */
export function scratchFolder(atEnd: AtEnd = onTestFinished): string {
  const folder = mkdtempSync(join(tmpdir(), "superhet-check-"));
  atEnd(() => rmSync(folder, { recursive: true, force: true, maxRetries: 5 }));
  return folder;
}

/** Starts a program, which is ended with the test at the latest. */
export function start([program, ...words]: readonly string[], options?: SpawnOptionsWithoutStdio): Started {
  const child = spawn(program, words, options);
  const output = { stdout: "", stderr: "" };
  for (const name of ["stdout", "stderr"] as const) {
    child[name].setEncoding("utf8").on("data", (text: string) => {
      output[name] += text;
    });
  }
  const done = once(child, "close").then(([code]) => code as number | null);
  onTestFinished(async () => {
    child.kill();
    const timer = setTimeout(() => child.kill("SIGKILL"), 5000);
    await done.finally(() => clearTimeout(timer));
  });
  const said = (pattern: RegExp): Promise<RegExpExecArray> =>
    vi.waitFor(() => {
      const match = pattern.exec(output.stdout) ?? pattern.exec(output.stderr);
      if (!match) throw new Error(`${program} did not say ${pattern}, but: ${output.stdout}${output.stderr}`);
      return match;
    }, 60_000);
  return { child, output, done, said };
}

/** Runs a program to its end, and returns its standard output. Fails unless it succeeds. */
export async function succeed(command: readonly string[], options?: SpawnOptionsWithoutStdio): Promise<string> {
  const { child, output, done } = start(command, options);
  child.stdin.end();
  const code = await done;
  if (code !== 0) throw new Error(`${command.join(" ")} exited with ${code}:\n${output.stdout}\n${output.stderr}`);
  return output.stdout;
}

/** A loopback port that was free a moment ago, for peers that cannot choose their own. */
export async function freePort(): Promise<number> {
  const server = createServer().listen(0, "127.0.0.1");
  await once(server, "listening");
  const { port } = server.address() as AddressInfo;
  await once(server.close(), "close");
  return port;
}
