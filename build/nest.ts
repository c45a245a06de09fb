import type { NodePath, PluginObj, types } from "@babel/core";

type Declaration = NodePath<types.FunctionDeclaration>;

function outermostFunction(path: NodePath): NodePath | undefined {
  return path.getAncestry().findLast((ancestor) => ancestor.isFunction());
}

function isPlainCall(use: NodePath): boolean {
  const comments = [use.node, use.parent, use.parentPath!.parent].flatMap((node) => node.leadingComments ?? []);
  return use.key === "callee" && !comments.some(({ value }) => value.includes("@__NOINLINE__"));
}

/** The one function that calls this one, if it has just the one caller. */
function onlyCaller(declaration: Declaration): NodePath<types.Function> | undefined {
  const uses = declaration.parentPath.scope.getBinding(declaration.node.id!.name)!.referencePaths;
  const callers = new Set(uses.map(outermostFunction));
  const [caller] = callers;
  const isSole =
    callers.size === 1 && caller !== undefined && caller.node !== declaration.node && uses.every(isPlainCall);
  return isSole && caller.isFunction() ? caller : undefined;
}

/**
 * Moves each function that only one other calls into that one. At the top of a module a function holds about eight
 * blocks of RAM for good; inside another, it holds them only during a call. `@__NOINLINE__` keeps a busy one out.
 */
export const nestFunctions: PluginObj = {
  visitor: {
    Program(program) {
      for (let hasMoved = true; hasMoved;) {
        hasMoved = false;
        for (const declaration of program
          .get("body")
          .filter((path): path is Declaration => path.isFunctionDeclaration())) {
          const body = onlyCaller(declaration)?.get("body");
          if (!body?.isBlockStatement()) continue;
          const { node } = declaration;
          declaration.remove();
          body.unshiftContainer("body", node);
          program.scope.crawl();
          hasMoved = true;
          break;
        }
      }
    },
  },
};
