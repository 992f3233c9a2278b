// Loads the bundle with the bytecode that the build left beside it, which spares parsing it at every start.
// Node 20 offers that only for scripts, which is why the bundle is CommonJS.
import { existsSync, mkdirSync, readFileSync, writeFileSync } from "node:fs";
import { createRequire } from "node:module";
import { join } from "node:path";
import { Script } from "node:vm";
import type { main } from "./main.js";

/** Bytecode suits one engine on one kind of processor. Any other simply finds none, and parses. */
const CACHE_FOLDER = join(import.meta.dirname, "bytecode", `${process.arch}-${process.versions.v8}`);

const requireOutside = createRequire(import.meta.filename);
const chunks: Map<string, { script: Script; exports: unknown }> = new Map();

function load(name: string): unknown {
  if (!name.startsWith("./")) return requireOutside(name);
  const known = chunks.get(name);
  if (known) return known.exports;
  const [filename, cacheFile] = [join(import.meta.dirname, name), join(CACHE_FOLDER, `${name}.bin`)];
  // A script cannot import by itself, so it borrows this module's way.
  const code = readFileSync(filename, "utf8").replace(/\bimport\((?=["'`])/g, "importOutside(");
  const script = new Script(`(function (exports, require, importOutside, __filename, __dirname) {${code}\n})`, {
    filename,
    cachedData: existsSync(cacheFile) ? readFileSync(cacheFile) : undefined,
  });
  const exports = {};
  chunks.set(name, { script, exports });
  script.runInThisContext()(exports, load, (other: string) => import(other), filename, import.meta.dirname);
  return exports;
}

export const run: typeof main = (argv) => (load("./main.js") as { main: typeof main }).main(argv);

/** For the build: saves the bytecode of all that has run so far. */
export function saveBytecode(): void {
  mkdirSync(CACHE_FOLDER, { recursive: true });
  for (const [name, { script }] of chunks) writeFileSync(join(CACHE_FOLDER, `${name}.bin`), script.createCachedData());
}
