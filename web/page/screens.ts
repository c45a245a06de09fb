import type { ScreenState } from "../messages";
import { byId, create, createButton, setText, whenChanged } from "./dom";
import { Glass } from "./glass";
import { keep, kept } from "./keepsakes";

type Show = (look: { screen: ScreenState; part?: string; title: string; isTurned: boolean }) => void;

const figures: { element: HTMLElement; show: Show }[] = [];

export function sizeOf({ text, dots }: ScreenState): string {
  const rows = text ?? dots;
  return `${rows[0].length}×${rows.length}`;
}

function describe({ text, dots }: ScreenState): string {
  const count = dots.join("").split("#").length - 1;
  return text?.join("\n") ?? `A picture of ${dots[0].length} by ${dots.length} dots, with ${count} on`;
}

function addFigure(index: number): (typeof figures)[number] {
  const [element, text, name] = [create("figure", ""), create("pre", "unseen"), create("span", "")];
  const glass = new Glass(element);
  const turn = createButton("quiet", "Turn over", null, () => {
    keep({ turned: Object.assign([...kept.turned], { [index]: !kept.turned[index] }) });
    turn.ariaPressed = String(kept.turned[index]);
  });
  text.role = "status";
  element.append(glass.canvas, text, create("figcaption", "", name, turn));
  byId("screens").append(element);
  const show: Show = whenChanged(({ screen, part, title, isTurned }) => {
    glass.show(screen, part);
    setText(text, describe(screen));
    setText(name, `${title}${part ?? screen.module} · ${sizeOf(screen)}`);
    turn.ariaPressed = String(isTurned);
  });
  return { element, show };
}

export function showScreens(screens: ScreenState[], part: string | undefined): void {
  for (const { element } of figures.splice(screens.length)) element.remove();
  byId("no-display").hidden = screens.length > 0;
  for (const index of screens.keys()) figures[index] ??= addFigure(index);
  screens.forEach((screen, index) => {
    const title = screens.length > 1 ? `Display ${index + 1} · ` : "";
    figures[index].show({ screen, part, title, isTurned: Boolean(kept.turned[index]) });
  });
}
