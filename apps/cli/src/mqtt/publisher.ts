import { randomBytes } from "node:crypto";
import { setTimeout as sleep } from "node:timers/promises";
import { ReceiverError } from "@superhet/receiver";
import mqtt, { type MqttClient } from "mqtt";
import { Outbox } from "./outbox.js";

const MAX_QUEUED_EVENTS = 10_000;
/** The client holds these until they are acknowledged, and sends them again after a break. */
const MAX_IN_FLIGHT = 20;
const RETRY_MS = 1000;
const CONNECT_TIMEOUT_MS = 5000;
/** After a broker's restart its subscribers need a moment to return too, and would miss a backlog sent at once. */
const SUBSCRIBER_GRACE_MS = 3000;
/** At the end, a broker that takes nothing for this long is given up. */
const FAREWELL_MS = 10_000;
/** MQTT 3.1.1's answers for a bad name or password, and for no permission. */
const REFUSALS: readonly unknown[] = [4, 5];

/** Publishes events at least once, through outages, with a retained `online` or `offline` beside them. */
export class Publisher {
  readonly #client: MqttClient;
  readonly #station: string;
  readonly #tell: (news: string) => void;
  readonly #outbox: Outbox = new Outbox(MAX_QUEUED_EVENTS);
  readonly #name: string;
  #link: "starting" | "up" | "returning" | "down" | "closing" = "starting";
  #graceTimer: NodeJS.Timeout | undefined;
  #inFlight = 0;
  #progressAtMs = 0;
  #lastError: (Error & { code?: unknown }) | undefined;

  /** Waits for the first attempt. A broker that is away is waited for; one that refuses us is an error. */
  static async start(broker: URL, station: string, tell: (news: string) => void): Promise<Publisher> {
    const publisher = new Publisher(broker, station, tell);
    await new Promise<unknown>((resolve) => publisher.#client.once("connect", resolve).once("close", () => resolve(0)));
    if (!REFUSALS.includes(publisher.#lastError?.code)) return publisher;
    await publisher.#client.endAsync(true);
    const message = `${publisher.#name} refused the connection: it does not accept this name and password.`;
    throw new ReceiverError({ code: "mqtt-refused", message, remedy: "Give them as mqtt://USER:PASSWORD@HOST." });
  }

  private constructor(broker: URL, station: string, tell: (news: string) => void) {
    this.#station = station;
    this.#tell = tell;
    this.#name = `The MQTT broker at ${broker.host}`;
    this.#client = mqtt.connect(broker.href, {
      clientId: `superhet${randomBytes(6).toString("hex")}`,
      reconnectPeriod: RETRY_MS,
      reconnectOnConnackError: true,
      connectTimeout: CONNECT_TIMEOUT_MS,
      keepalive: 30,
      will: { topic: `${station}/status`, payload: "offline", qos: 1, retain: true },
    });
    this.#client.on("connect", () => this.#connected()).on("close", () => this.#disconnected());
    this.#client.on("error", (error) => {
      this.#lastError = error;
    });
  }

  publish(topic: string, event: object): void {
    const hadDropped = this.#outbox.droppedCount > 0;
    this.#outbox.push({ topic: `${this.#station}/${topic}`, payload: JSON.stringify(event) });
    if (!hadDropped && this.#outbox.droppedCount > 0)
      this.#tell("The MQTT queue is full, so its oldest events are dropped.");
    this.#sendSome();
  }

  /** Rejects if some events never reached the broker. */
  async close(): Promise<void> {
    this.#progressAtMs = performance.now();
    if (this.#link === "down" && this.#unsent > 0)
      this.#tell(`Waiting up to ${FAREWELL_MS / 1000} s for the MQTT broker.`);
    while (this.#unsent > 0 && performance.now() - this.#progressAtMs < FAREWELL_MS) await sleep(20);
    const lostCount = this.#unsent + this.#outbox.droppedCount;
    this.#link = "closing";
    clearTimeout(this.#graceTimer);
    // Leaving without a goodbye makes the broker publish our will, which is the `offline` that is now true.
    await this.#client.endAsync(true);
    if (lostCount === 0) return;
    const message = `${this.#name} did not get ${lostCount} of the events.`;
    throw new ReceiverError({ code: "mqtt-lost", message, remedy: "Check that it runs and can be reached." });
  }

  get #unsent(): number {
    return this.#outbox.length + this.#inFlight;
  }

  #connected(): void {
    const resume = (): void => {
      this.#link = "up";
      this.#send(`${this.#station}/status`, "online", true);
      this.#sendSome();
    };
    this.#tell(`${this.#name} is connected; topics begin with ${this.#station}/.`);
    this.#lastError = undefined;
    this.#progressAtMs = performance.now();
    if (this.#link === "starting") resume();
    else {
      this.#link = "returning";
      this.#graceTimer = setTimeout(resume, SUBSCRIBER_GRACE_MS);
    }
  }

  #disconnected(): void {
    if (this.#link === "down" || this.#link === "closing") return;
    clearTimeout(this.#graceTimer);
    this.#link = "down";
    const reason = this.#lastError ? ` (${this.#lastError.message || this.#lastError.code})` : "";
    this.#tell(`${this.#name} is out of reach${reason}. Up to ${MAX_QUEUED_EVENTS} events will wait for it.`);
  }

  #sendSome(): void {
    while (this.#link === "up" && this.#inFlight < MAX_IN_FLIGHT) {
      const message = this.#outbox.take();
      if (!message) return;
      this.#send(message.topic, message.payload, false);
    }
  }

  #send(topic: string, payload: string, retain: boolean): void {
    this.#inFlight++;
    this.#client.publish(topic, payload, { qos: 1, retain }, (error) => {
      this.#inFlight--;
      this.#progressAtMs = performance.now();
      if (error && !retain) this.#outbox.push({ topic, payload });
      else this.#sendSome();
    });
  }
}
