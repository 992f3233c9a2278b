import { execFileSync } from "node:child_process";
import { readdirSync, readFileSync, writeFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { REPOSITORY } from "./paths.js";
import { scratchFolder, succeed } from "./processes.js";

export interface Manifest {
  name: string;
  version: string;
  private?: boolean;
  scripts?: Record<string, string>;
  exports?: Record<string, unknown>;
  dependencies?: Record<string, string>;
  optionalDependencies?: Record<string, string>;
  devDependencies?: Record<string, string>;
}

export interface Workspace extends Manifest {
  folder: string;
}

/** The full paths of the files that git tracks and that match one of the patterns. */
export function trackedFiles(...patterns: string[]): string[] {
  const names = execFileSync("git", ["ls-files", "-z", ...patterns], { cwd: REPOSITORY, encoding: "utf8" });
  return names.split("\0").flatMap((name) => (name ? join(REPOSITORY, name) : []));
}

export const WORKSPACES: Workspace[] = trackedFiles("*/package.json")
  .filter((path) => !path.endsWith("/bin/package.json"))
  .map((path) => ({
    ...JSON.parse(readFileSync(path, "utf8")),
    folder: dirname(path),
  }));
export const PUBLISHED: Workspace[] = WORKSPACES.filter((workspace) => !workspace.private);

/** A program among the dependencies of the checks. */
export function tool(name: string): string {
  return join(REPOSITORY, "checks/node_modules/.bin", name);
}

/** The environment of a user's shell: without what the package manager that runs these checks has added. */
export function userEnvironment(): NodeJS.ProcessEnv {
  const isAdded =
    /^(npm_(package|lifecycle|command|execpath|config_(user_agent|loglevel|local_prefix))|NODE_(PATH|ENV)$)/i;
  const kept = Object.entries(process.env).filter(([name]) => !isAdded.test(name));
  return { ...Object.fromEntries(kept), npm_config_prefer_offline: "true" };
}

export function npm(cwd: string, ...words: string[]): Promise<string> {
  return succeed(["npm", ...words], { cwd, env: userEnvironment() });
}

/** Packs built packages as a release would, and returns the paths of the tarballs. */
export async function pack(...names: string[]): Promise<string[]> {
  const folder = scratchFolder();
  const filters = names.map((name) => `--filter=@superhet/${name}`);
  await succeed(["pnpm", ...filters, "pack", "--pack-destination", folder], { cwd: REPOSITORY });
  return readdirSync(folder).map((name) => join(folder, name));
}

/** An empty project outside the checkout, with these installed. */
export async function projectWith(...words: string[]): Promise<string> {
  const folder = scratchFolder();
  writeFileSync(join(folder, "package.json"), '{ "name": "project", "type": "module" }');
  await npm(folder, "install", ...words);
  return folder;
}

/** A clone of what is committed. */
export async function freshClone(): Promise<string> {
  const folder = scratchFolder();
  await succeed(["git", "clone", "--quiet", REPOSITORY, folder]);
  return folder;
}
