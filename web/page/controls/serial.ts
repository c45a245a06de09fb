import { create, createButton } from "../dom";
import { send } from "../runner";
import { legend, type Of, type Widget } from "./widget";

const ENDINGS = { "ends in \\n": "\n", "ends in \\r": "\r", "ends in \\r\\n": "\r\n", "no ending": "" };

export function createSerialLine({ port }: Of<"serial">): Widget<"serial"> {
  const ending = create("select", "", ...Object.entries(ENDINGS).map(([name, text]) => new Option(name, text)));
  const [input, replies] = [create("input", ""), create("pre", "")];

  function submit(): void {
    send({ type: "serial", port, text: input.value + ending.value });
    input.value = "";
  }

  ending.ariaLabel = `Line ending for ${port}`;
  Object.assign(input, { type: "text", ariaLabel: `Text for ${port}`, placeholder: "Type a line" });
  Object.assign(input, { spellcheck: false, autocapitalize: "off" });
  input.addEventListener("keydown", ({ key, isComposing }) => key === "Enter" && !isComposing && submit());
  const row = create("div", "row", input, createButton("", "Send", `Send to ${port}`, submit));
  return {
    element: create("div", "control wide serial", legend(port, ending), row, replies),
    update({ received }) {
      if (replies.textContent === received) return;
      replies.textContent = received;
      replies.scrollTop = replies.scrollHeight;
    },
  };
}
