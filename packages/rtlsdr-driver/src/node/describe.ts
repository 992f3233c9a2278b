import { existsSync, readFileSync, readlinkSync } from "node:fs";
import { basename } from "node:path";
import type { ConfigDescriptor, Device, InterfaceDescriptor } from "usb";
import type {
  ConfigurationDescription,
  DongleDescription,
  EndpointDescription,
  InterfaceDescription,
  UsbStrings,
} from "../usb/description.js";
import { speedOf } from "../usb/host.js";
import { withOneRetry } from "../usb/retry.js";
import { call, hold } from "./libusb.js";

const SYSFS: string = "/sys/bus/usb/devices";
const ENDPOINT_TYPES: readonly EndpointDescription["type"][] = ["control", "isochronous", "bulk", "interrupt"];
const NO_STRINGS: UsbStrings = { manufacturer: "", product: "", serial: "" };

/** Such as `1-2.4`, which is also the device's name in Linux's sysfs. */
export function location(device: Device): string {
  return `${device.busNumber}-${device.portNumbers?.join(".") ?? device.deviceAddress}`;
}

/** Where no udev events arrive, as in a container, libusb goes on listing a device that has been pulled out. */
export function hasVanished(device: Device): boolean {
  return existsSync(`${SYSFS}/usb${device.busNumber}`) && !existsSync(`${SYSFS}/${location(device)}`);
}

export async function describeDevice(device: Device, index: number): Promise<DongleDescription> {
  const descriptor = device.deviceDescriptor;
  const configurations = device.allConfigDescriptors.map(describeConfiguration);
  const driverLink = `${SYSFS}/${location(device)}:1.0/driver`;
  return {
    index,
    // A dongle that may not be opened, or is leaving, is still worth listing: opening it says what is wrong.
    ...(await peekStrings(device).catch(() => NO_STRINGS)),
    vendorId: descriptor.idVendor,
    productId: descriptor.idProduct,
    usbVersion: version(descriptor.bcdUSB),
    deviceVersion: version(descriptor.bcdDevice),
    classCode: descriptor.bDeviceClass,
    subclassCode: descriptor.bDeviceSubClass,
    protocolCode: descriptor.bDeviceProtocol,
    speed: speedOf(configurations),
    bus: device.busNumber,
    address: device.deviceAddress,
    portPath: device.portNumbers,
    ...(existsSync(driverLink) && { kernelDriver: basename(readlinkSync(driverLink)) }),
    configurations,
  };
}

/** Asks an open device for its strings. */
export async function readStrings(device: Device): Promise<UsbStrings> {
  const read = async (index: number): Promise<string> =>
    (await withOneRetry(() => call<string | undefined>((done) => device.getStringDescriptor(index, done)))) ?? "";
  const { iManufacturer, iProduct, iSerialNumber } = device.deviceDescriptor;
  return { manufacturer: await read(iManufacturer), product: await read(iProduct), serial: await read(iSerialNumber) };
}

/** Linux has the strings on file, which needs no permission and does not disturb a dongle in use. */
async function peekStrings(device: Device): Promise<UsbStrings> {
  const folder = `${SYSFS}/${location(device)}`;
  if (existsSync(folder)) {
    const read = (name: string): string =>
      existsSync(`${folder}/${name}`) ? readFileSync(`${folder}/${name}`, "utf8").replace(/\n$/, "") : "";
    return { manufacturer: read("manufacturer"), product: read("product"), serial: read("serial") };
  }
  const letGo = hold(device);
  return readStrings(device).finally(letGo);
}

function version(binaryCodedDecimal: number): string {
  return `${(binaryCodedDecimal >> 8).toString(16)}.${(binaryCodedDecimal & 0xff).toString(16).padStart(2, "0")}`;
}

function describeConfiguration(descriptor: ConfigDescriptor): ConfigurationDescription {
  return {
    value: descriptor.bConfigurationValue,
    maxPowerMilliamps: 2 * descriptor.bMaxPower,
    interfaces: descriptor.interfaces.flat().map(describeInterface),
  };
}

function describeInterface(descriptor: InterfaceDescriptor): InterfaceDescription {
  return {
    number: descriptor.bInterfaceNumber,
    alternateSetting: descriptor.bAlternateSetting,
    classCode: descriptor.bInterfaceClass,
    subclassCode: descriptor.bInterfaceSubClass,
    protocolCode: descriptor.bInterfaceProtocol,
    endpoints: descriptor.endpoints.map((endpoint) => ({
      address: endpoint.bEndpointAddress,
      type: ENDPOINT_TYPES[endpoint.bmAttributes & 3],
      maxPacketBytes: endpoint.wMaxPacketSize,
    })),
  };
}
