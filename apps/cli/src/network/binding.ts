import { once } from "node:events";
import { type AddressInfo, BlockList, isIP, type Server } from "node:net";
import { ReceiverError } from "@superhet/receiver";

const LOOPBACK: BlockList = new BlockList();
LOOPBACK.addSubnet("127.0.0.0", 8);
LOOPBACK.addAddress("::1", "ipv6");

/** Whether only this computer can reach an IP address. */
export function isLoopback(address: string): boolean {
  return LOOPBACK.check(address, isIP(address) === 6 ? "ipv6" : "ipv4");
}

export function formatAddress(host: string, port: number): string {
  return `${host.includes(":") ? `[${host}]` : host}:${port}`;
}

/** Starts a server, or says why it cannot be. `option` is the one that names its port. */
export async function bind(server: Server, host: string, port: number, option: string): Promise<AddressInfo> {
  try {
    await once(server.listen(port, host), "listening");
    return server.address() as AddressInfo;
  } catch (cause) {
    const { code = "" } = cause as NodeJS.ErrnoException;
    const explanations: Record<string, [reason: string, remedy: string]> = {
      EADDRINUSE: ["the port is in use", `Stop the program that has it, or choose another with ${option}.`],
      EACCES: ["there is no permission to use that port", `Give ${option} a port from 1024 up.`],
    };
    const [reason, remedy] = explanations[code] ?? [
      `the address is not available (${code})`,
      "Give --host an address of this computer, or 0.0.0.0 for all of them.",
    ];
    const message = `Cannot listen on ${formatAddress(host, port)}: ${reason}.`;
    throw new ReceiverError({ code: "cannot-listen", message, remedy }, { cause });
  }
}
