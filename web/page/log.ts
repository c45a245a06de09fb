import { KEPT_LINES, type Line } from "../messages";
import { byId, create } from "./dom";

const LONGEST_LINE = 2000;
const NEAR_END_PIXELS = 24;
const log = byId("log");
/** The errors of this run that are still in the log, by their text. */
const errors = new Map<string, { row: HTMLElement; badge: HTMLElement; count: number }>();

function rowFor({ kind, text }: Line): HTMLElement {
  return create("div", kind, text.length > LONGEST_LINE ? `${text.slice(0, LONGEST_LINE)}…` : text);
}

function addError(line: Line): void {
  const error = errors.get(line.text) ?? { row: rowFor(line), badge: create("span", "count"), count: 0 };
  const { row, badge } = error;
  if (error.count === 0) {
    // A screen reader says the error, and not each new count.
    badge.ariaLive = "off";
    row.append(badge);
    errors.set(line.text, error);
  }
  error.count += line.count ?? 1;
  if (error.count > 1) badge.textContent = `×${error.count}`;
  // An error that goes on must not be scrolled away by what is printed meanwhile.
  if (!row.isConnected || row.matches(":has(~ :not(.error))")) log.append(row);
}

export function print(...lines: Line[]): void {
  if (lines.length === 0) return;
  const isAtEnd = log.scrollHeight - log.scrollTop - log.clientHeight < NEAR_END_PIXELS;
  for (const line of lines) {
    if (line.kind === "error") addError(line);
    else log.append(rowFor(line));
  }
  while (log.childElementCount > KEPT_LINES) log.firstElementChild!.remove();
  for (const [text, { row }] of errors) if (!row.isConnected) errors.delete(text);
  if (isAtEnd || lines[0].kind === "input") log.scrollTop = log.scrollHeight;
}

/** The next run's errors are counted afresh. */
export function forgetErrors(): void {
  errors.clear();
}
