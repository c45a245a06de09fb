import { RegExpParser, visitRegExpAST, type AST } from "@eslint-community/regexpp";

const MOST_GROUPS = 9;
const LAST_ASCII = 0x7f;
const NO_GROUP_FEATURES = "match it in several steps";

function characterFault({ value, raw, parent }: AST.Character): string | undefined {
  if (/^\\(u|c|0\d|[1-9])/.test(raw)) return `the escape ${raw}; write the character itself, or \\xNN for a byte`;
  if (value > LAST_ASCII && !raw.startsWith("\\") && parent.type !== "Alternative") {
    return `a set or repeat of "${raw}", which is several bytes; write alternatives, as in /é|è/`;
  }
  return undefined;
}

function quantifierFault({ raw, element, greedy }: AST.Quantifier): string | undefined {
  const sign = raw.slice(element.raw.length);
  if (!greedy) return `the lazy ${sign}; write a set that leaves out what follows, as in [^,]*`;
  if (sign === "?") return `the ? in ${raw} here; write *, or leave the groups out`;
  if (sign.startsWith("{")) return `the count in ${raw} here; write + or *, or leave the groups out`;
  return element.type === "CapturingGroup" ? `the repeated group ${raw}; ${NO_GROUP_FEATURES}` : undefined;
}

function groupFault({ name, alternatives, parent, raw }: AST.CapturingGroup): string | undefined {
  if (name) return `the named group ${name}; write a plain group`;
  if (alternatives.length > 1) return `| inside the group ${raw}; write whole alternatives, as in /ab|ac/`;
  const isNested = parent.type === "Alternative" && parent.parent.type !== "Pattern";
  return isNested ? `the nested group ${raw}; ${NO_GROUP_FEATURES}` : undefined;
}

/** When an alternative fails, Espruino looks for the next bar, but not after `^`, and with its groups still counted. */
function alternativeFault({ elements, parent, raw }: AST.Alternative): string | undefined {
  if (parent.alternatives.at(-1)!.elements === elements) return undefined;
  const misleads = elements.some(
    (element) => element.raw === "^" || element.type === "CapturingGroup" || /^\[.*\|/.test(element.raw),
  );
  return misleads ? `an alternative after ${raw}; write one expression for each, or use trim()` : undefined;
}

/** What Espruino would get wrong in a regular expression, and what to write instead. */
export function regexFault(pattern: string, flags: string): string | undefined {
  const flag = /[^gi]/.exec(flags)?.[0];
  if (flag) return `Espruino's regular expressions lack the ${flag} flag; only g and i work`;
  let tree;
  try {
    tree = new RegExpParser().parsePattern(pattern);
  } catch (error) {
    return (error as Error).message;
  }
  const faults: (string | undefined)[] = [];
  let groups = 0;
  visitRegExpAST(tree, {
    onAlternativeLeave: (node) => faults.push(alternativeFault(node)),
    onAssertionEnter: ({ raw }) =>
      faults.push("^$".includes(raw) ? undefined : `the assertion ${raw}; test that in code`),
    onBackreferenceEnter: ({ raw }) => faults.push(`the backreference ${raw}; compare the groups in code`),
    onCapturingGroupEnter: (node) =>
      faults.push(++groups > MOST_GROUPS ? `a tenth group; ${NO_GROUP_FEATURES}` : groupFault(node)),
    onCharacterEnter: (node) => faults.push(characterFault(node)),
    onGroupEnter: ({ raw }) => faults.push(`the group ${raw}; write a plain group`),
    onQuantifierEnter: (node) => faults.push(quantifierFault(node)),
  });
  const fault = faults.find((text) => text !== undefined);
  return fault && `Espruino's regular expressions cannot match ${fault}`;
}
