import type { Build, Excerpt } from "../messages";
import { byId, create } from "./dom";

const problem = byId("problem");

function listing({ first, faulty, lines }: Excerpt): HTMLElement {
  const rows = lines.map((text, index) => {
    const number = first + index;
    return create(
      "div",
      number === faulty ? "faulty" : "",
      create("span", "number", `${number}`),
      create("code", "", text),
    );
  });
  return create("pre", "", ...rows);
}

export function showProblem(title: string, message: string): void {
  problem.replaceChildren(create("p", "", create("strong", "", title), " ", message));
}

export function showBuildError({ error, excerpt, program }: Build): void {
  if (error === undefined) return problem.replaceChildren();
  showProblem(program ? "The build failed, so the last good program runs on." : "The build failed.", error);
  if (excerpt) problem.append(listing(excerpt));
}
