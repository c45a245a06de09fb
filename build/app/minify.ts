import { minify_sync as terser, type MinifyOptions } from "terser";
import { transformTightly, type Script } from "./babel";
import { shortenInlined } from "./repair/arrows";
import { repairExpressions } from "./repair/expressions";
import { hoistDeclarations } from "./repair/hoisting";
import { removeLabels } from "./repair/labels";
import { repairStatements } from "./repair/statements";
import { repairTemplates } from "./repair/templates";
import { repairTokens } from "./repair/tokens";

const PIN_NAMES = [..."ABCDEFGHIV"].flatMap((port) => [..."0123456789"].map((digit) => port + digit));
/** To Espruino `of` is a keyword, and the name of a built-in cannot be an arrow function's parameter. */
const UNUSABLE_NAMES = ["of", "E", "fs", ...PIN_NAMES];

function terserOptions(map: string | undefined, toplevel: boolean, inlinesFunctions: boolean): MinifyOptions {
  return {
    // At any later level terser writes syntax that Espruino lacks.
    ecma: 5,
    toplevel,
    compress: {
      passes: 3,
      // "ram", "jit" and "compiled" mean something to Espruino.
      directives: false,
      // An inlined function takes no RAM between calls, but is made anew at each.
      reduce_funcs: inlinesFunctions,
      // A statement that starts with a string needs brackets.
      lhs_constants: false,
    },
    mangle: { reserved: UNUSABLE_NAMES },
    format: { comments: false },
    sourceMap: { content: map },
  };
}

/**
 * Makes a script one short line of ASCII that Espruino reads as Node does. Terser's own output is not that, whatever
 * its settings, so it is repaired afterwards. The script's syntax must be Espruino's already, and its strings bytes.
 * With `toplevel`, for a module, top-level names are shortened or dropped too.
 */
export function minify(script: Script, { toplevel = false, inlinesFunctions = false } = {}): Required<Script> {
  const { code, map } = terser(script.code, terserOptions(script.map, toplevel, inlinesFunctions));
  const repairs = [hoistDeclarations, removeLabels, repairStatements, repairExpressions, repairTemplates, repairTokens];
  return transformTightly(
    { code: code!, map: map as string },
    inlinesFunctions ? [...repairs, shortenInlined] : repairs,
  );
}
