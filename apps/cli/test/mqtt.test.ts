import { expect, it, vi } from "vitest";
import { Outbox } from "../src/mqtt/outbox.js";
import { withPublisher } from "../src/mqtt/publishing.js";
import { say } from "../src/terminal/messages.js";
import { run } from "./support/superhet.js";

vi.mock("../src/terminal/messages.js");
vi.mock("../src/mqtt/publisher.js", () => ({
  Publisher: { start: async () => ({ close: () => Promise.reject(new Error("Events were lost.")) }) },
}));

it("keeps the newest events within its bound, and counts the rest", () => {
  const outbox = new Outbox(3);
  for (const payload of "abcde") outbox.push({ topic: "", payload });
  expect([outbox.droppedCount, outbox.length, outbox.take().payload]).toEqual([2, 3, "c"]);
});

it.each([
  ["--mqtt http://user:secret@127.0.0.1", /mqtt:\/\/HOST/],
  ["--mqtt mqtt://127.0.0.1 --station a/#", /without \//],
  ["--station attic", /Add --mqtt/],
])("refuses %s", async (options, remedy) => {
  const { code, stderr } = await run(`rds 96.3M -i demo ${options}`);
  expect([code, stderr, stderr.includes("secret")]).toEqual([2, expect.stringMatching(remedy), false]);
});

it("ends with the work's own failure, though events were lost too", async () => {
  const publishing = (work) => withPublisher({ mqtt: "127.0.0.1" }, "monitor", work);
  await expect(publishing(() => Promise.reject(new Error("The disk is full.")))).rejects.toThrow("disk is full");
  expect(say).toHaveBeenCalledWith("Events were lost.");
  await expect(publishing(vi.fn())).rejects.toThrow("Events were lost.");
});
