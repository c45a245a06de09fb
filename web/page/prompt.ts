import { byId } from "./dom";
import { print } from "./log";

export function startPrompt(run: (code: string) => void): void {
  const input = byId<HTMLTextAreaElement>("prompt");
  const history: string[] = [];
  let place = 0;
  let draft = "";

  function submit(): void {
    const code = input.value;
    if (code.trim() === "") return;
    place = history.push(code);
    input.value = "";
    print({ kind: "input", text: code });
    run(code);
  }

  function recall(step: number): void {
    if (place === history.length) draft = input.value;
    place = Math.min(Math.max(place + step, 0), history.length);
    input.value = history[place] ?? draft;
  }

  input.addEventListener("keydown", (event) => {
    const { value, selectionStart } = input;
    if (event.shiftKey || event.isComposing) return;
    if (event.key === "Enter") submit();
    else if (event.key === "ArrowUp" && !value.slice(0, selectionStart).includes("\n")) recall(-1);
    else if (event.key === "ArrowDown" && !value.slice(selectionStart).includes("\n")) recall(1);
    else return;
    event.preventDefault();
  });
}
