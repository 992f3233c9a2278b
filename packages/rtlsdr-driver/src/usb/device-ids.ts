export interface UsbIds {
  readonly vendorId: number;
  readonly productId: number;
}

/** Product ids of RTL2832U dongles, by vendor id. Nearly all are 0bda:2838. */
export const PRODUCTS_BY_VENDOR: ReadonlyMap<number, readonly number[]> = new Map([
  [0x0bda, [0x2832, 0x2838]],
  [0x0413, [0x6680, 0x6f0f]],
  [0x0458, [0x707f]],
  [0x0ccd, [0x00a9, 0x00b3, 0x00b4, 0x00b5, 0x00b7, 0x00b8, 0x00b9, 0x00c0, 0x00c6, 0x00d3, 0x00d7, 0x00e0]],
  [0x1554, [0x5020]],
  [0x15f4, [0x0131, 0x0133]],
  [0x185b, [0x0620, 0x0650, 0x0680]],
  [0x1b80, [0xd393, 0xd394, 0xd395, 0xd397, 0xd398, 0xd39d, 0xd3a4, 0xd3a8, 0xd3af, 0xd3b0]],
  [0x1d19, [0x1101, 0x1102, 0x1103, 0x1104]],
  [0x1f4d, [0xa803, 0xb803, 0xc803, 0xd286, 0xd803]],
]);

export const SAMPLE_INTERFACE: number = 0;
export const SAMPLE_ENDPOINT: number = 0x81;

export function isDongle(vendorId: number, productId: number): boolean {
  return PRODUCTS_BY_VENDOR.get(vendorId)?.includes(productId) ?? false;
}

export function formatUsbId(id: number): string {
  return id.toString(16).padStart(4, "0");
}
