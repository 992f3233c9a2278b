import type { Device } from "usb";
import { DongleError, messageOf } from "../errors.js";
import { currentSystem, permissionRemedyFor } from "../remedies.js";

/** The `usb` package is native code that may not load, so programs that never touch USB must not import it. */
export async function attachedDevices(): Promise<Device[]> {
  try {
    const { usb } = await import("usb");
    if (usb.INIT_ERROR) throw new Error(`libusb did not start (error ${usb.INIT_ERROR})`);
    return usb.getDeviceList();
  } catch (cause) {
    throw new DongleError("usb-unavailable", `USB is not available: ${messageOf(cause).split("\n")[0]}`, { cause });
  }
}

/** Puts libusb's errors, whose messages are their names, into our terms. */
export function translate(cause: unknown): DongleError {
  if (cause instanceof DongleError) return cause;
  switch (messageOf(cause)) {
    case "LIBUSB_TRANSFER_STALL":
    case "LIBUSB_ERROR_PIPE":
      return new DongleError("stalled", "The dongle refused a request.", { cause });
    case "LIBUSB_TRANSFER_NO_DEVICE":
    case "LIBUSB_ERROR_NO_DEVICE":
      return new DongleError("unplugged", "The dongle was unplugged.", { cause });
    case "LIBUSB_TRANSFER_TIMED_OUT":
    case "LIBUSB_ERROR_TIMEOUT":
      return new DongleError("no-answer", "The dongle does not answer.", { cause });
    case "LIBUSB_ERROR_NO_MEM":
      return new DongleError("usb-failure", "The system has no memory left for USB transfers.", {
        cause,
        remedy:
          "Use fewer dongles or a lower sample rate. On Linux, raise the limit: " +
          "echo 128 | sudo tee /sys/module/usbcore/parameters/usbfs_memory_mb",
      });
    default:
      return new DongleError("usb-failure", `A USB transfer failed (${messageOf(cause)}).`, { cause });
  }
}

/** As `translate`, for opening and claiming, where the same names mean more. */
export function translateRefusal(cause: unknown, device: Device): DongleError {
  const name = messageOf(cause);
  const system = currentSystem();
  // These two ask for no permission, and deny access to a device that another program holds.
  const isExclusive = system === "windows" || system === "macos";
  if (name === "LIBUSB_ERROR_BUSY" || (isExclusive && name === "LIBUSB_ERROR_ACCESS")) {
    return new DongleError("busy", "The dongle is in use by another program.", { cause });
  }
  if (name === "LIBUSB_ERROR_ACCESS") {
    const { idVendor: vendorId, idProduct: productId } = device.deviceDescriptor;
    const remedy = permissionRemedyFor({ vendorId, productId });
    return new DongleError("no-permission", "There is no permission to open the dongle.", { cause, remedy });
  }
  if (system === "windows" && (name === "LIBUSB_ERROR_NOT_SUPPORTED" || name === "LIBUSB_ERROR_NOT_FOUND")) {
    return new DongleError("no-driver", "The dongle has no WinUSB driver.", { cause });
  }
  return translate(cause);
}

/** Runs one of the `usb` package's callback functions. */
export function call<Result = void>(
  start: (done: (error?: unknown, result?: Result) => void) => void,
): Promise<Result> {
  return new Promise<Result>((resolve, reject) => {
    start((error, result) => (error ? reject(error) : resolve(result as Result)));
  }).catch((error: unknown) => {
    throw translate(error);
  });
}

const users: WeakMap<Device, number> = new WeakMap();

/** Opens `device` and returns what closes it. Listing and streaming share one handle, which the last of them closes. */
export function hold(device: Device): () => void {
  const count = users.get(device) ?? 0;
  if (count === 0) device.open();
  users.set(device, count + 1);
  return () => {
    const left = (users.get(device) ?? 1) - 1;
    users.set(device, left);
    if (left === 0) device.close();
  };
}
