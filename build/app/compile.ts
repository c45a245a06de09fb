import type { NodePath, PluginObj, types } from "@babel/core";
import { LEAST_UPPER_BOUND, originalPositionFor, TraceMap } from "@jridgewell/trace-mapping";
import { t, transform, type Script } from "./babel";
import { bundle } from "./bundle";
import { restoreGlobals, shortenGlobals } from "./globals";
import type { Library } from "./library";
import { link } from "./link";
import { unmarkLoops } from "./loops";
import { lowerFunctions } from "./lower/functions";
import { lower } from "./lower/lower";
import { encodeNames } from "./lower/names";
import { minify } from "./minify";
import { errorAt, Refusal } from "./refusal";
import { unsupportedBuiltins } from "./refuse/builtins";
import { ownNames, type OwnNames } from "./refuse/inference";
import { unsupportedSyntax } from "./refuse/syntax";

export interface CompiledApp {
  /** One line of ASCII and its newline. Being one line, it runs as a whole even when typed into the console. */
  code: string;
  /** The library modules that the code loads with `require`. */
  requires: string[];
  /** Its strings, as bytes. */
  strings: string[];
  /** The source files that went into it. */
  files: string[];
  /** The source of a place in the code. Lines and columns count from 1, as in a stack trace. */
  locate(line: number, column: number): { file: string; line: number } | undefined;
}

function locator(map: string): CompiledApp["locate"] {
  const trace = new TraceMap(map);
  return (line, column) => {
    if (line < 1 || column < 1) return undefined;
    const position = { line, column: column - 1 };
    const before = originalPositionFor(trace, position);
    const found =
      before.source === null ? originalPositionFor(trace, { ...position, bias: LEAST_UPPER_BOUND }) : before;
    return found.source === null ? undefined : { file: found.source, line: found.line };
  };
}

function onProgram(visit: (program: NodePath<types.Program>) => void): PluginObj {
  return { pre: (file) => visit(file.path), visitor: {} };
}

interface Findings {
  program: types.Program;
  requires: string[];
  strings: string[];
  globals: string[];
  own: OwnNames;
}

function stringsIn(program: types.Program): string[] {
  const strings: string[] = [];
  t.traverseFast(program, (node) => {
    if (t.isStringLiteral(node)) strings.push(node.value);
    else if (t.isTemplateElement(node)) strings.push(node.value.cooked ?? "");
  });
  return strings;
}

function inspect(program: NodePath<types.Program>, library: Library): Findings {
  unmarkLoops(program);
  const requires = link(program, library);
  const globals = restoreGlobals(program);
  const own = ownNames(program);
  program.traverse(unsupportedSyntax);
  program.traverse(unsupportedBuiltins(own));
  return { program: program.node, requires, strings: stringsIn(program.node), globals, own };
}

/** Turns the bundle into a script, or refuses it. Code that the program does not use is gone by now. */
function toScript(bundled: Required<Script>, path: string, library: Library): Findings & { script: Script } {
  let findings!: Findings;
  const plugins = [onProgram((program) => (findings = inspect(program, library))), encodeNames, lowerFunctions];
  try {
    const script = transform(bundled, { sourceType: "module", plugins });
    return { script, ...findings };
  } catch (error) {
    if (!(error instanceof Refusal)) throw error;
    const source = locator(bundled.map)(error.position.line, error.position.column + 1);
    throw errorAt(source?.file ?? path, source?.line, error.reason);
  }
}

/** Compiles a user's program, with the files that it imports, to one script for Espruino. */
export async function compileApp(path: string, library: Library): Promise<CompiledApp> {
  const bundled = await bundle(path, library);
  const { script, program, requires, strings, globals, own } = toScript(bundled, path, library);
  const lowered = lower(script, program, own);
  const { code, map } = minify(transform(lowered, { plugins: [onProgram((top) => shortenGlobals(top, globals))] }));
  return { code: `${code}\n`, requires, strings, files: bundled.files, locate: locator(map) };
}
