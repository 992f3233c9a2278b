// Captures a sound card and sends its frames to the parent. It is a process of its own because the sound library
// prints to the terminal, and can hang when a capture is closed; here it is simply ended.

export interface CaptureRequest {
  name?: string;
  sampleRateHz: number;
}

export type CaptureMessage =
  | { type: "started"; label: string }
  | { type: "frames"; frames: Float32Array }
  | { type: "failed"; message: string; remedy: string };

/** What is used of node-web-audio-api, whose own types leave `mediaDevices` out. */
interface WebAudio {
  AudioContext: new (options: AudioContextOptions & { sinkId: { type: "none" } }) => AudioContext;
  mediaDevices: MediaDevices;
}

const CAPTURE_FRAMES = 2048;

function send(message: CaptureMessage): void {
  process.send?.(message);
}

function fail(message: string, remedy: string): void {
  send({ type: "failed", message, remedy });
}

async function capture(
  { AudioContext, mediaDevices }: WebAudio,
  { name, sampleRateHz }: CaptureRequest,
): Promise<void> {
  const inputs = (await mediaDevices.enumerateDevices()).filter(({ kind }) => kind === "audioinput");
  if (inputs.length === 0) return fail("No sound card with an input was found.", "Plug one in.");
  const input = name ? inputs.find(({ label }) => label.toLowerCase().includes(name.toLowerCase())) : undefined;
  if (name && !input) {
    return fail(`No sound input is named "${name}".`, `Use one of: ${inputs.map(({ label }) => label).join("; ")}.`);
  }
  const audio = { ...(input && { deviceId: input.deviceId }), sampleRate: sampleRateHz, channelCount: 2 };
  const stream = await mediaDevices.getUserMedia({ audio });
  const context = new AudioContext({ sampleRate: sampleRateHz, sinkId: { type: "none" } });
  const frames = new Float32Array(2 * CAPTURE_FRAMES);
  const processor = context.createScriptProcessor(CAPTURE_FRAMES, 2, 2);
  processor.addEventListener("audioprocess", ({ inputBuffer }) => {
    for (const side of [0, 1]) {
      const samples = inputBuffer.getChannelData(side);
      for (let index = 0; index < CAPTURE_FRAMES; index++) frames[2 * index + side] = samples[index];
    }
    send({ type: "frames", frames });
  });
  context.createMediaStreamSource(stream).connect(processor).connect(context.destination);
  send({ type: "started", label: input?.label ?? "the sound card" });
}

process.on("disconnect", () => process.kill(process.pid, "SIGKILL"));
// A terminal's Ctrl-C reaches this process too, but ending it is the parent's business.
process.on("SIGINT", () => undefined);
process.once("message", (request: CaptureRequest) => {
  import("node-web-audio-api").then(
    (library) =>
      capture(library as unknown as WebAudio, request).catch(({ message }: Error) => {
        const remedy = "Close other programs that use it, and give a rate that it supports.";
        fail(`The sound card could not be opened for stereo input: ${message}`, remedy);
      }),
    ({ message }: Error) =>
      fail(
        `Sound-card input needs the optional package node-web-audio-api, which did not load: ${message}`,
        "Run npm install -g node-web-audio-api@1.0.9 (without -g if Superhet is in a project; Linux also needs " +
          "libasound2), or pipe the samples in with -i -.",
      ),
  );
});
