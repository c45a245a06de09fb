// On Espruino a function at the top of a module holds about eight blocks of RAM for good. Inside another function it
// waits in flash. So the files that not every program needs are each enclosed, and loaded at their first call.
import type { NodePath, PluginObj, types } from "@babel/core";
import { t, template } from "./app/babel";
import { LETTERS } from "./tighten";

/** Files of firmware/, in the groups in which they are loaded. Their functions must keep no state, and have no `this`. */
const PARTS = [
  // To connect and to recover.
  `char/connect graphic/connect check-options check-names adapter-port bus/graphic char/recover graphic/recover espruino/character-bus espruino/graphic-bus
   espruino/thumb espruino/measure`,
  // Where there is no machine code.
  "espruino/port-bus espruino/pin-port espruino/portable-graphic-bus espruino/strip-writer espruino/word-writer",
  // For more than whole rows of known text.
  `check char/arguments char/draw char/field char/print char/layout char/modes char/send espruino/time espruino/pins espruino/values
   text/values timers`,
  // To learn a character, and to draw it.
  `text/learn text/utf8 text/table text/clusters text/scripts text/font espruino/characters espruino/bits char/cells char/slots
   graphic/letters typeface/letters`,
  // Rarer still.
  "char/codes char/waiting backlight char/read graphic/read reading espruino/read",
].map((names) => names.split(/\s+/));

type Declaration = NodePath<types.FunctionDeclaration>;

/** It is shorter. */
function asArrow({ id, params, body }: types.FunctionDeclaration): types.Statement {
  return t.variableDeclaration("var", [t.variableDeclarator(id!, t.arrowFunctionExpression(params, body))]);
}

/** Moves the functions into a loader, and sends each outside use through it. Returns the code that unloads them. */
function enclose(program: NodePath<types.Program>, declarations: Declaration[]): string {
  const [part, load] = ["part", "load"].map((name) => program.scope.generateUid(name));
  const nodes = declarations.map(({ node }) => node);
  const isInside = (use: NodePath): boolean => use.findParent(({ node }) => nodes.some((own) => own === node)) !== null;
  const entries: types.ObjectProperty[] = [];
  for (const { id, params } of nodes) {
    const key = LETTERS[entries.length];
    const uses = program.scope.getBinding(id!.name)!.referencePaths;
    const outside = uses.filter((use) => !isInside(use));
    const values = params.map((_, index) => `value${index}`);
    for (const use of outside) {
      // To keep the function itself would be to keep all of its part.
      const source = use.key === "callee" ? `${part}().${key}` : `(${values}) => ${part}().${key}(${values})`;
      use.replaceWith(template.expression.ast(source));
    }
    if (outside.length > 0) entries.push(t.objectProperty(t.identifier(key), t.cloneNode(id!)));
  }
  // The font's pages are functions too.
  const pages = program.scope.getBinding("FONT_PAGES");
  const isFontPart = pages?.referencePaths.every(isInside);
  const moved = isFontPart ? [...declarations, pages!.path.parentPath!] : declarations;
  const statements = moved.map(({ node }) => (t.isFunctionDeclaration(node) ? asArrow(node) : node));
  for (const path of moved) path.remove();
  const loader = template.statements.ast`
    function ${load}() {
      ${statements};
      var entries = ${t.objectExpression(entries)};
      return (${part} = () => entries)();
    }
    var ${part} = ${load};`;
  program.unshiftContainer("body", loader);
  program.scope.crawl();
  return `${part} = ${load}`;
}

/** `files` has the bundle's code from each file, by its path. */
export function lazyParts(files: Record<string, { code: string | null }>): PluginObj {
  const functionsIn = (names: string[]): string[] =>
    Object.entries(files)
      .filter(([path]) => names.some((name) => path.replaceAll("\\", "/").endsWith(`/${name}.ts`)))
      .flatMap(([, { code }]) => Array.from((code ?? "").matchAll(/^function ([\w$]+)/gm), ([, name]) => name));
  return {
    visitor: {
      Program(program) {
        const unloads = PARTS.map(functionsIn).flatMap((names) => {
          const isInPart = (path: NodePath): path is Declaration =>
            path.isFunctionDeclaration() && names.includes(path.node.id!.name);
          return names.length > 0 ? enclose(program, program.get("body").filter(isInPart)) : [];
        });
        program.traverse({
          CallExpression(call) {
            if (t.isIdentifier(call.node.callee, { name: "unloadLazyParts" }))
              call.replaceWith(template.expression.ast(`(${unloads})`));
          },
        });
        // With no function between them, the variables share one `var`.
        program.node.body.sort((one, other) => +t.isFunctionDeclaration(other) - +t.isFunctionDeclaration(one));
      },
    },
  };
}
