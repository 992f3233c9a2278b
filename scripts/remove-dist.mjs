// Run before tsc, which would leave the output of deleted modules behind, to be cached and published.
import { rmSync } from "node:fs";

rmSync("dist", { recursive: true, force: true, maxRetries: 3 });
