import { createHash } from "node:crypto";
import { readdirSync, readFileSync, writeFileSync } from "node:fs";
import { join, relative } from "node:path";
import { fileURLToPath } from "node:url";
import type { Plugin } from "vite";

const FILE_NAME = "service-worker.js";
const SOURCE = fileURLToPath(new URL("../src/offline/service-worker.ts", import.meta.url));
/** The page and what plays its first sound. All else is fetched when it is used, or a while later. */
const ESSENTIAL_FILE = /^(?!assets\/)|^assets\/(source-worker|processor-worker|worklets)-/;
/** What the source worker imports for other things than a first sound. */
const LATER_FILE = /^assets\/(decoder|soundcard|iq-files|calibrate|cut-clip|recording-past)-/;
/** The map's cells are megabytes, and what only a link to a server needs is of no use offline. Both are kept if used. */
const UNLISTED_FILE = /^assets\/(map-\w+\/|server-link-|opus-decoder-)/;
const STATIC_IMPORT = /\b(?:from|import)\s*["'`]\.\/([\w.-]+)["'`]|="\.\/assets\/([\w.-]+)"/g;
const DYNAMIC_IMPORT = /\bimport\(["'`]\.\/([\w.-]+)["'`]/g;

/** Names a chunk after its decoder or its package, where it would be called `code`, `browser` or `dist`. */
export function chunkFileNames({ facadeModuleId }: { facadeModuleId: string | null }): string {
  const path = facadeModuleId?.replaceAll("\\", "/") ?? "";
  const decoder = /decoders\/dist\/(\w+)\/code\.js$/.exec(path)?.[1];
  const library = /packages\/([\w-]+)\/dist\/(?:\w+\/)?index\.js$/.exec(path)?.[1];
  return `assets/${decoder ? `decoder-${decoder}` : (library ?? "[name]")}-[hash].js`;
}

/** The essential files and all that they cannot run without. The source worker imports each source when it opens,
 * and of those the dongle and the demo are essential. */
function findEssential(dir: string, files: string[]): Set<string> {
  const essential = new Set(files.filter((file) => ESSENTIAL_FILE.test(file)));
  for (const file of essential) {
    const text = readFileSync(join(dir, file), "utf8");
    const sources = file.includes("source-worker-") ? text.matchAll(DYNAMIC_IMPORT) : [];
    for (const [, imported, linked] of [...text.matchAll(STATIC_IMPORT), ...sources]) {
      const needed = `assets/${imported ?? linked}`;
      if (files.includes(needed) && !LATER_FILE.test(needed)) essential.add(needed);
    }
  }
  return essential;
}

/** Builds the service worker under a fixed name, and tells it which files make up this version of the site. */
export function serviceWorker(): Plugin {
  return {
    name: "superhet-service-worker",
    apply: "build",
    buildStart(): void {
      this.emitFile({ type: "chunk", id: SOURCE, fileName: FILE_NAME });
    },
    writeBundle({ dir = "dist" }): void {
      const files = readdirSync(dir, { recursive: true, withFileTypes: true })
        .filter((entry) => entry.isFile() && entry.name !== FILE_NAME)
        .map((entry) => relative(dir, join(entry.parentPath, entry.name)).replaceAll("\\", "/"))
        .filter((file) => !UNLISTED_FILE.test(file))
        .sort();
      const hash = createHash("sha256");
      for (const file of files) hash.update(readFileSync(join(dir, file)));
      const essential = findEssential(dir, files);
      const site = {
        version: hash.digest("hex").slice(0, 12),
        essential: [...essential],
        optional: files.filter((file) => !essential.has(file)),
      };
      const path = join(dir, FILE_NAME);
      writeFileSync(path, `const SITE=${JSON.stringify(site)};${readFileSync(path, "utf8")}`);
    },
  };
}
