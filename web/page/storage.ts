import { decodeUtf8 } from "../../common/bytes";
import type { Files } from "../messages";
import { byId, counted, create, createButton, setText } from "./dom";
import { keep, kept } from "./keepsakes";
import { send } from "./runner";

const PREVIEW_BYTES = 80;
const eraseAll = byId("erase-all");
/** A row is kept, so that its button can be pressed while the program rewrites the file. */
const rows = new Map<string, { element: HTMLElement; size: HTMLElement; preview: HTMLElement }>();

function erase(names: string[]): void {
  byId("storage-title").focus({ preventScroll: true });
  // The board may be too busy to answer before it is restarted.
  showFiles(kept.files.filter(([name]) => !names.includes(name)));
  send({ type: "erase", names });
}

function addRow(name: string): void {
  // The name of a file from `Storage.open` ends in a control character.
  const title = decodeUtf8(name).replace(/\p{Cc}$/u, "");
  const [size, preview] = [create("span", "note"), create("code", "preview")];
  const button = createButton("quiet", "Erase", `Erase ${title}`, () => erase([name]));
  const element = create("li", "", create("code", "", title), size, button, preview);
  const next = [...rows.keys()].sort().find((other) => other > name);
  byId("files").insertBefore(element, next === undefined ? null : rows.get(next)!.element);
  rows.set(name, { element, size, preview });
}

export function showFiles(files: Files): void {
  keep({ files });
  const names = new Set(files.map(([name]) => name));
  for (const [name, { element }] of rows) {
    if (names.has(name)) continue;
    element.remove();
    rows.delete(name);
  }
  for (const [name, bytes] of files) {
    if (!rows.has(name)) addRow(name);
    const { size, preview } = rows.get(name)!;
    setText(size, counted(bytes.length, "byte"));
    setText(preview, decodeUtf8(bytes.slice(0, PREVIEW_BYTES)).replace(/\p{Cc}/gu, "·"));
  }
  eraseAll.hidden = files.length === 0;
  byId("no-files").hidden = files.length > 0;
}

eraseAll.addEventListener("click", () => erase([...rows.keys()]));
