import { formatDuration, type Rule } from "../../sim/violations";
import type { Frame } from "../messages";
import { byId, counted, create, setText, whenChanged } from "./dom";

const SHOWN_FOR_EACH_RULE = 3;
const alarm = byId("alarm");
const verdict = byId("verdict");
const fold = byId<HTMLDetailsElement>("violations-fold");

alarm.addEventListener("click", () => {
  fold.open = true;
  fold.scrollIntoView({ block: "nearest" });
  fold.querySelector("summary")!.focus();
});

export const showViolations = whenChanged(({ violations, counts }: Pick<Frame, "violations" | "counts">) => {
  const items = Object.entries(counts).map(([rule, count]) => {
    const shown = violations.filter((violation) => violation.rule === (rule as Rule)).slice(0, SHOWN_FOR_EACH_RULE);
    return create(
      "li",
      "",
      create("strong", "error", `${rule} × ${count}`),
      ...shown.map(({ time, message }) => create("div", "", `At ${formatDuration(time * 1e9)}: ${message}`)),
      create("div", "note", shown[0].advice),
    );
  });
  byId("violations").replaceChildren(...items);
  const total = Object.values(counts).reduce((sum, count) => sum + count, 0);
  alarm.hidden = total === 0;
  setText(alarm, counted(total, "violation"));
  verdict.className = total === 0 ? "note" : "error";
  setText(verdict, items.length === 0 ? "None." : `Broken: ${Object.keys(counts).join(", ")}.`);
});
