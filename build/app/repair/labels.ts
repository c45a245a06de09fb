import type { NodePath, PluginObj, types } from "@babel/core";
import { t, template } from "../babel";

type Jump = NodePath<types.BreakStatement | types.ContinueStatement>;

function isBreakable(path: NodePath): boolean {
  return path.isLoop() || path.isSwitchStatement();
}

function targetOf(jump: Jump): NodePath {
  const label = jump.node.label?.name;
  if (label === undefined) return jump.findParent(jump.isBreakStatement() ? isBreakable : (path) => path.isLoop())!;
  let target = jump.findParent((path) => path.isLabeledStatement() && path.node.label.name === label)!;
  while (target.isLabeledStatement()) target = target.get("body") as NodePath;
  return target;
}

/** Plans the removal of every label in the program, and returns what replaces each statement that changes. */
function plan(program: NodePath<types.Program>): Map<types.Node, types.Statement[]> {
  const jumps: Jump[] = [];
  program.traverse({ "BreakStatement|ContinueStatement": (jump) => void jumps.push(jump as Jump) });
  const targets = new Set(jumps.map((jump) => targetOf(jump).node));
  const changes = new Map<types.Node, types.Statement[]>();
  const changeTo = (path: NodePath): types.Statement[] => {
    const node = path.node as types.Statement;
    // A labelled block becomes a switch, which `break` can leave.
    const breakable = isBreakable(path) ? node : t.switchStatement(t.numericLiteral(0), [t.switchCase(null, [node])]);
    if (!changes.has(node)) changes.set(node, [breakable]);
    return changes.get(node)!;
  };

  for (const jump of jumps) {
    const target = targetOf(jump);
    const plain = jump.isBreakStatement() ? t.breakStatement() : t.continueStatement();
    const ancestors = jump.getAncestry().slice(1);
    const crossed = ancestors
      .slice(0, ancestors.indexOf(target))
      .filter((path) => isBreakable(path) || targets.has(path.node));
    if (!isBreakable(target)) changeTo(target);
    if (!crossed.some((path) => jump.isBreakStatement() || path.isLoop())) {
      if (jump.node.label) changes.set(jump.node, [plain]);
      continue;
    }
    const flag = program.scope.generateUid("j");
    const outermost = crossed.at(-1)!;
    changes.set(jump.node, [template.statement.ast(`${flag} = 1`), t.breakStatement()]);
    changeTo(outermost).unshift(template.statement.ast(`var ${flag} = 0`));
    for (const path of crossed) {
      changeTo(path).push(t.ifStatement(t.identifier(flag), path === outermost ? plain : t.breakStatement()));
    }
  }
  return changes;
}

/** Espruino has no labels. A jump out of several statements sets a flag, and each of them then passes it on. */
export const removeLabels: PluginObj = {
  pre({ path: program }) {
    const changes = plan(program);
    t.traverse(program.node, {
      exit(node, ancestors) {
        const statements = t.isLabeledStatement(node) ? [node.body] : changes.get(node);
        if (statements === undefined) return;
        const { node: parent, key, index } = ancestors.at(-1)!;
        const replacement = statements.length === 1 ? statements[0] : t.blockStatement(statements);
        if (index === undefined) Reflect.set(parent, key, replacement);
        else Reflect.get(parent, key)[index] = replacement;
      },
    });
  },
  visitor: {},
};
