#!/usr/bin/env node
// Usage: wasm-embed ENTRY.ts OUTPUT.ts
// The module is embedded as text so that users of the package need no bundler setting.
import { mkdirSync, writeFileSync } from "node:fs";
import { dirname } from "node:path";
import asc from "assemblyscript/asc";
import binaryen from "assemblyscript/binaryen";

// About vectors in exported signatures. It is also raised for helpers that only other files import.
const VECTOR_EXPORT_WARNING = "112";
const FLAGS = ["-O3", "--enable", "simd", "--runtime", "stub", "--noAssert", "--use", "abort="];

async function compile(entry) {
  let binary;
  const { error } = await asc.main(
    [entry, "--outFile", "kernels.wasm", "--disableWarning", VECTOR_EXPORT_WARNING, ...FLAGS],
    {
      stderr: process.stderr,
      writeFile: (_name, contents) => {
        binary = contents;
      },
    },
  );
  if (error) {
    console.error(`${entry} did not compile: ${error.message}`);
    process.exit(1);
  }
  return binary;
}

// Node 20 does not inline WebAssembly calls, and a call spills every vector register.
function inlineEveryCall(binary) {
  const { SIMD128, BulkMemory, BulkMemoryOpt, SignExt, NontrappingFPToInt, MutableGlobals } = binaryen.Features;
  const module = binaryen.readBinary(binary);
  module.setFeatures(SIMD128 | BulkMemory | BulkMemoryOpt | SignExt | NontrappingFPToInt | MutableGlobals);
  binaryen.setOptimizeLevel(3);
  binaryen.setShrinkLevel(0);
  binaryen.setAlwaysInlineMaxSize(10_000);
  // An exported kernel runs long enough to pay for its call, and a copy of it would be compiled again at every start.
  for (let index = 0; index < module.getNumExports(); index++) {
    const { kind, value } = binaryen.getExportInfo(module.getExportByIndex(index));
    if (kind !== binaryen.ExternalFunction) continue;
    binaryen.setPassArgument("no-inline", value);
    module.runPasses(["no-inline"]);
  }
  module.optimize();
  return module.emitBinary();
}

const [entry, output] = process.argv.slice(2);
const base64 = Buffer.from(inlineEveryCall(await compile(entry))).toString("base64");
mkdirSync(dirname(output), { recursive: true });
writeFileSync(output, `// Generated from ${entry}.\nexport const KERNELS_BASE64: string = "${base64}";\n`);
