import { execFileSync } from "node:child_process";
import { cpSync, writeFileSync } from "node:fs";
import { createRequire } from "node:module";
import { dirname, join } from "node:path";
import { defineConfig } from "vite";
import manifest from "./package.json" with { type: "json" };

const { resolve } = createRequire(import.meta.url);
const receiverFolder = dirname(resolve("@superhet/receiver/node"));

const copyWebApp = {
  name: "copy-web-app",
  writeBundle({ dir }) {
    cpSync(join(dirname(resolve("@superhet/web/package.json")), "dist"), join(dir, "web"), { recursive: true });
  },
};

// One character beyond Latin-1 makes the engine hold a whole file at two bytes each.
const escapeToAscii = {
  name: "escape-to-ascii",
  generateBundle(_options, bundle) {
    for (const chunk of Object.values(bundle).filter(({ type }) => type === "chunk")) {
      chunk.code = chunk.code.replace(
        /[\u0080-\uffff]/g,
        (unit) => `\\u${unit.charCodeAt(0).toString(16).padStart(4, "0")}`,
      );
    }
  },
};

// Commander loads this for subcommands that are programs of their own, and there are none.
const spareChildProcess = {
  name: "spare-child-process",
  transform: {
    filter: { id: /commander/ },
    handler: (code) => code.replace("require('node:child_process')", "undefined"),
  },
};

const prepareLaunch = {
  name: "prepare-launch",
  writeBundle({ dir }) {
    writeFileSync(join(dir, "package.json"), '{ "type": "commonjs" }\n');
    execFileSync(process.execPath, [join(import.meta.dirname, "build/save-bytecode.js"), dir], { stdio: "pipe" });
  },
};

// Node loads a few large files several times faster than hundreds of small ones, so all but native code is bundled.
export default defineConfig({
  plugins: [spareChildProcess, escapeToAscii, copyWebApp, prepareLaunch],
  ssr: { noExternal: true, external: Object.keys({ ...manifest.dependencies, ...manifest.optionalDependencies }) },
  build: {
    ssr: true,
    target: "node20",
    license: { fileName: "THIRD-PARTY-LICENSES.md" },
    rolldownOptions: {
      input: {
        launch: "src/launch.ts",
        main: "src/main.ts",
        // The receiver looks for these two beside itself, so every chunk goes in one folder.
        "processor-worker": join(receiverFolder, "processor-worker.js"),
        "soundcard-process": join(receiverFolder, "soundcard-process.js"),
      },
      output: {
        format: "cjs",
        strict: true,
        entryFileNames: "[name].js",
        chunkFileNames: "[name]-[hash].js",
        // Names stay, for stack traces.
        minify: { compress: false, mangle: false, codegen: { removeWhitespace: true } },
        comments: false,
      },
    },
  },
});
