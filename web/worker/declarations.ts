import { parse, type AnyNode, type Pattern } from "acorn";

interface Script {
  code: string;
  variables: string[];
  functions: string[];
}

function childrenOf(node: AnyNode): AnyNode[] {
  return Object.values(node)
    .flat()
    .filter((child) => typeof child?.type === "string");
}

function namesIn(pattern: Pattern | null): string[] {
  switch (pattern?.type) {
    case "Identifier":
      return [pattern.name];
    case "ArrayPattern":
      return pattern.elements.flatMap(namesIn);
    case "ObjectPattern":
      return pattern.properties.flatMap((item) => namesIn(item.type === "Property" ? item.value : item));
    case "AssignmentPattern":
      return namesIn(pattern.left);
    case "RestElement":
      return namesIn(pattern.argument);
    default:
      return [];
  }
}

function variablesIn(node: AnyNode, isTopLevel: boolean): string[] {
  if (node.type === "VariableDeclaration")
    return isTopLevel || node.kind === "var" ? node.declarations.flatMap(({ id }) => namesIn(id)) : [];
  return /Function|Class|Expression/.test(node.type)
    ? []
    : childrenOf(node).flatMap((child) => variablesIn(child, false));
}

/** Finds a script's globals. What `eval` would keep to itself, `let`, `const` and `class`, becomes a `var`. */
export function readScript(source: string): Script {
  const { body } = parse(source, { ecmaVersion: "latest" });
  let code = source;
  for (const node of body.toReversed()) {
    const [before, text, after] = [code.slice(0, node.start), code.slice(node.start, node.end), code.slice(node.end)];
    if (node.type === "ClassDeclaration") code = `${before}var ${node.id.name}=${text};${after}`;
    // The padding keeps the columns of a stack trace true.
    else if (node.type === "VariableDeclaration")
      code = before + "var".padEnd(node.kind.length) + text.slice(node.kind.length) + after;
  }
  return {
    code,
    variables: body.flatMap((node) => variablesIn(node, true)),
    functions: body.flatMap((node) => (node.type === "FunctionDeclaration" ? [node.id.name] : [])),
  };
}
