// Usage: node save-bytecode.js DIST. Runs the commonest work once, so that its functions are in the saved bytecode.
import { mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { createRequire } from "node:module";
import { tmpdir } from "node:os";
import { join } from "node:path";

// Bytecode is marked with the engine's flags, so the changes that src/node-20.ts makes to them are kept out.
process.getBuiltinModule("node:v8").setFlagsFromString = () => undefined;
process.getBuiltinModule("node:vm").runInNewContext = () => undefined;
process.getBuiltinModule("node:vm").runInThisContext = () => undefined;

const { run, saveBytecode } = createRequire(import.meta.url)(join(process.argv[2], "launch.js"));
const folder = mkdtempSync(join(tmpdir(), "superhet-build-"));
const input = join(folder, "noise_100M_1024k.cu8");
writeFileSync(
  input,
  Uint8Array.from({ length: 3e6 }, () => 120 + 16 * Math.random()),
);
for (const mode of ["wfm", "nfm", "am"]) {
  await run(["node", "superhet", "listen", "100.2M", "-m", mode, "-i", input, "-o", join(folder, `${mode}.wav`)]);
}
saveBytecode();
rmSync(folder, { recursive: true });
