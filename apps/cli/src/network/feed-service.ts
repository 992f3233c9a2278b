import { TcpService, type TcpServiceOptions } from "./tcp-service.js";

const MAX_CLIENTS = 32;
/** Beyond what the system buffers: ten minutes of a full channel at 9600 baud, or ten seconds of the busiest sky. */
const MAX_BACKLOG_BYTES = 2 ** 20;

/** A TCP port that sends the same to every client and discards what they send. One that stops reading is dropped. */
export class FeedService extends TcpService {
  constructor(options: Pick<TcpServiceOptions, "name" | "flag" | "host" | "port" | "tell">) {
    super({
      ...options,
      maxClients: MAX_CLIENTS,
      // A KISS client sends frames for the air. A Beast client sends its settings, and works without an answer.
      onClient: (client, label) =>
        client.once("data", () =>
          options.tell(
            `What ${label} sends is ignored, and its feed goes on: this port takes no settings and cannot transmit.`,
          ),
        ),
    });
  }

  send(bytes: Uint8Array): void {
    for (const client of this.clients) {
      if (client.writableLength > MAX_BACKLOG_BYTES) client.destroy(new Error("it stopped reading"));
      else if (client.writable) client.write(bytes);
    }
  }
}
