import { LINE_NAMES } from "../../common/line-names";
import { labelOf } from "../../sim/lines";
import type { FaultName, Request } from "../messages";
import { byId } from "./dom";
import { print } from "./repl";

function lineChooser(id: string, usual: string): HTMLSelectElement {
  const select = byId<HTMLSelectElement>(id);
  select.append(...LINE_NAMES.map((name, line) => new Option(labelOf(line), name)));
  select.value = usual;
  return select;
}

export function startFaults(send: (request: Request) => void): void {
  const choosers = [lineChooser("line", "d4"), lineChooser("other-line", "d5")];
  const delay = byId<HTMLInputElement>("after-edges");
  for (const button of document.querySelectorAll<HTMLButtonElement>("[data-fault]")) {
    button.addEventListener("click", () => {
      if (!delay.reportValidity()) return;
      const name = button.dataset.fault as FaultName;
      const afterEdges = name === "mend" ? 0 : Number(delay.value);
      const named = choosers
        .slice(0, Number(button.dataset.lines ?? 0))
        .map((select) => select.selectedOptions[0].text);
      const details = [...named, ...(afterEdges > 0 ? [`after ${afterEdges} edges`] : [])].join(", ");
      print({ kind: "note", text: `${button.textContent}${details && `: ${details}`}` });
      send({ type: "fault", name, lines: [choosers[0].value, choosers[1].value], afterEdges });
    });
  }
}
