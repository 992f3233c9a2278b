import { readFile } from "node:fs/promises";

/** Counts the frames that the page is given. Runs in the page. */
export function installFrameCounter() {
  window.frameCount = 0;
  requestAnimationFrame(function count() {
    window.frameCount++;
    requestAnimationFrame(count);
  });
}

/** Returns a function that gives the main thread's CPU time, in milliseconds a frame, since this call. */
export async function watchMainThread(page) {
  const session = await page.context().newCDPSession(page);
  await session.send("Performance.enable", { timeDomain: "threadTicks" });
  const read = async () => {
    const { metrics } = await session.send("Performance.getMetrics");
    const frames = await page.evaluate(() => window.frameCount);
    return { ...Object.fromEntries(metrics.map(({ name, value }) => [name, value])), frames };
  };
  const before = await read();
  return async () => {
    const after = await read();
    const frames = after.frames - before.frames;
    const perFrame = (name) => (1000 * (after[name] - before[name])) / frames;
    return { frames, scriptMs: perFrame("ScriptDuration"), allMs: perFrame("TaskDuration") };
  };
}

/** The resident memory of the page and its workers. Linux only. */
export async function residentMegabytes(browser) {
  const session = await browser.newBrowserCDPSession();
  const { processInfo } = await session.send("SystemInfo.getProcessInfo");
  await session.detach();
  const renderers = processInfo.filter(({ type }) => type === "renderer");
  const statuses = await Promise.all(renderers.map(({ id }) => readFile(`/proc/${id}/status`, "utf8")));
  return Math.max(...statuses.map((status) => Number(/VmRSS:\s*(\d+)/.exec(status)[1]) / 1024));
}

/**
 * Runs in the page. Sets `window.latency` to a promise of the time from the next press until the start of the first
 * 10 ms of pure 1 kHz tone, plus what the browser says its output adds.
 */
export function armLatencyTimer() {
  const WINDOW = 480;
  const [analyser] = window.ear.analysers;
  const { context } = analyser;
  const samples = new Float32Array(analyser.fftSize);
  const isTone = () => {
    analyser.getFloatTimeDomainData(samples);
    let [real, imaginary, energy] = [0, 0, 1e-9];
    samples.subarray(-WINDOW).forEach((sample, index) => {
      const phase = (2 * Math.PI * 1000 * index) / context.sampleRate;
      real += sample * Math.cos(phase);
      imaginary += sample * Math.sin(phase);
      energy += sample * sample;
    });
    return (2 * (real ** 2 + imaginary ** 2)) / (WINDOW * energy) > 0.98;
  };
  window.latency = new Promise((resolve) => {
    const onPress = ({ timeStamp }) => {
      const timer = setInterval(() => {
        const elapsedMs = performance.now() - timeStamp;
        if (!isTone() && elapsedMs < 5000) return;
        clearInterval(timer);
        resolve(elapsedMs + 1000 * (context.baseLatency + context.outputLatency - WINDOW / context.sampleRate));
      }, 2);
    };
    addEventListener("pointerdown", onPress, { once: true, capture: true });
  });
}

/**
 * Runs in the page before the app. `window.redraw()` resolves when no more of the past is being asked for, with how
 * many rows were, and how long after the call the last was.
 */
export function installRedrawTimer() {
  const QUIET_MS = 1000;
  const post = Worker.prototype.postMessage;
  let [count, lastMs] = [0, 0];
  Worker.prototype.postMessage = function (message, ...rest) {
    if (message?.type === "spectrum.request" && message.timeSeconds !== undefined)
      [count, lastMs] = [count + 1, performance.now()];
    return post.call(this, message, ...rest);
  };
  window.redraw = async () => {
    const startMs = performance.now();
    [count, lastMs] = [0, startMs];
    while (performance.now() - lastMs < QUIET_MS) await new Promise((resolve) => setTimeout(resolve, 100));
    return { count, seconds: (lastMs - startMs) / 1000 };
  };
}

export function report(name, value, unit, limit) {
  const isMet = limit === undefined || value < limit;
  const verdict = limit === undefined ? "" : `${isMet ? "ok" : "MISSED"}: under ${limit}`;
  console.log(`${name.padEnd(34)}${`${Number(value.toFixed(2))} ${unit}`.padEnd(18)}${verdict}`);
  if (!isMet) process.exitCode = 1;
}
