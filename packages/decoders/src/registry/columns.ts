import type { Column } from "./code.js";

export function textColumn<Message>(title: string, read: (message: Message) => string | undefined): Column<Message> {
  return { title, text: (message) => read(message) ?? "" };
}

export function numberColumn<Message>(
  title: string,
  value: (message: Message) => number | undefined,
  decimals: number = 0,
): Column<Message> {
  return { title, text: (message) => value(message)?.toFixed(decimals) ?? "", value };
}
