import type { NodePath, PluginObj, types, Visitor } from "@babel/core";
import { originalPositionFor, TraceMap } from "@jridgewell/trace-mapping";
import { decodeUtf8Lossily } from "../../common/bytes";
import type { Locate, Place } from "../../common/place";
import type { Need } from "../stock/missing";
import { transform, type Script } from "./babel";
import { bundle, type Bundle } from "./bundle";
import { bytePadding } from "./byte-padding";
import { restoreGlobals, shortenGlobals } from "./globals";
import type { Library } from "./library";
import { link } from "./link";
import { unmarkLoops } from "./loops";
import { lowerFunctions } from "./lower/functions";
import { lower } from "./lower/lower";
import { encodeNames } from "./lower/names";
import { lowerRegExps } from "./lower/regex";
import { minify } from "./minify";
import { errorAt, isInPackage, messageAt, Refusal } from "./refusal";
import { unsupportedBuiltins } from "./refuse/builtins";
import { ownNames, type OwnNames } from "./refuse/inference";
import { unsupportedSyntax } from "./refuse/syntax";
import { stringsIn } from "./strings";

export interface CompiledApp {
  /** One line of ASCII and its newline. Being one line, it runs as a whole even when typed into the console. */
  code: string;
  /** The modules that the code loads with `require`. */
  needs: Need[];
  /** Its strings, as bytes. */
  strings: string[];
  /** The source files that went into it. */
  files: string[];
  /** Each starts with a file and a line. */
  warnings: string[];
  locate: Locate;
}

function locator(map: string): Locate {
  const trace = new TraceMap(map);
  return (line, column) => {
    if (line < 1 || column < 1) return undefined;
    const found = originalPositionFor(trace, { line, column: column - 1 });
    return found.source === null ? undefined : { file: found.source, line: found.line };
  };
}

function onProgram(visit: (program: NodePath<types.Program>) => void): PluginObj {
  return { pre: (file) => visit(file.path), visitor: {} };
}

interface Findings {
  program: types.Program;
  needs: Need[];
  strings: string[];
  warnings: string[];
  globals: string[];
  own: OwnNames;
}

/** Runs checks, and hands each refusal over, so that one need not be the last. */
function runChecks(program: NodePath, checks: Visitor, onRefusal: (refusal: Refusal) => void): void {
  const guarded = Object.entries(checks).map(([type, check]) => [
    type,
    (path: NodePath) => {
      try {
        check(path);
      } catch (error) {
        if (!(error instanceof Refusal)) throw error;
        onRefusal(error);
      }
    },
  ]);
  program.traverse(Object.fromEntries(guarded));
}

/** Turns the bundle into a script, or refuses it. Code that the program does not use is gone by now. */
function toScript(bundled: Bundle, library: Library): Findings & { script: Script } {
  const locate = locator(bundled.map);
  const placeOf = ({ line, column }: Refusal["position"]): Place =>
    locate(line, column + 1) ?? { file: bundled.entry, line: 1 };
  const warnings = new Map<string, string>();
  let refusal: Error | undefined;
  let findings!: Findings;

  function note({ position, reason, stopsBuild }: Refusal): void {
    const { file, line } = placeOf(position);
    if (stopsBuild || file === bundled.entry || !isInPackage(file)) refusal ??= errorAt(file, line, reason);
    else if (!warnings.has(file + reason)) warnings.set(file + reason, messageAt(file, line, reason));
  }

  function warn(node: types.Node, reason: string): void {
    const { file, line } = placeOf(node.loc!.start);
    warnings.set(`${file}:${line}${reason}`, messageAt(file, line, reason));
  }

  function inspect(program: NodePath<types.Program>): void {
    unmarkLoops(program);
    const needs = link(program, library).map(({ value, loc }) => ({
      name: decodeUtf8Lossily(value),
      ...placeOf(loc!.start),
    }));
    const globals = restoreGlobals(program);
    const own = ownNames(program);
    program.traverse(bytePadding(warn));
    program.traverse(lowerRegExps);
    runChecks(program, unsupportedSyntax, note);
    runChecks(program, unsupportedBuiltins(own), note);
    const strings = stringsIn(program.node);
    findings = {
      program: program.node,
      needs,
      strings,
      warnings: [...bundled.warnings, ...warnings.values()],
      globals,
      own,
    };
  }

  const script = transform(bundled, {
    sourceType: "module",
    plugins: [onProgram(inspect), encodeNames, lowerFunctions],
  });
  if (refusal) throw refusal;
  return { script, ...findings };
}

/** Compiles a user's program, with the files that it imports, to one script for Espruino. */
export async function compileApp(path: string, library: Library): Promise<CompiledApp> {
  const bundled = await bundle(path, library);
  const { script, program, globals, own, ...found } = toScript(bundled, library);
  const lowered = lower(script, program, own);
  const { code, map } = minify(transform(lowered, { plugins: [onProgram((top) => shortenGlobals(top, globals))] }));
  return { ...found, code: `${code}\n`, files: bundled.files, locate: locator(map) };
}
