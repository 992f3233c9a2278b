import { formatUsbId, PRODUCTS_BY_VENDOR } from "../usb/device-ids.js";

export function udevRules(): string {
  return [
    "# Lets whoever is at the screen, and the plugdev group, use RTL-SDR dongles.",
    ...[...PRODUCTS_BY_VENDOR].map(
      ([vendor, products]) =>
        `SUBSYSTEM=="usb", ATTR{idVendor}=="${formatUsbId(vendor)}", ATTR{idProduct}=="${products.map(formatUsbId).join("|")}", ENV{RTLSDR}="1"`,
    ),
    'ENV{RTLSDR}=="1", MODE="0660", TAG+="uaccess"',
    'ENV{RTLSDR}=="1", GROUP="plugdev"',
    "",
  ].join("\n");
}
