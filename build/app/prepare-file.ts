import type { NodePath, PluginObj, types } from "@babel/core";
import { decodeUtf8Lossily } from "../../common/bytes";
import { isSource } from "../stock/find";
import { markAssetImport, textsIn } from "./asset-imports";
import { stockPlugin, t, template, transform, type Script } from "./babel";
import { markGlobals } from "./globals";
import { checkLibraryUse, type Library } from "./library";
import { markLoops } from "./loops";
import { moduleUses } from "./module-uses";
import { errorAt, isInPackage, Refusal } from "./refusal";
import { aliasExports, fitForModule } from "./script-to-module";
import { literalBytes, templateSource } from "./text";

/** Stands for the board's own `require` while the files are bundled, so that the bundler leaves it alone. */
export const BOARD_REQUIRE = "__boardRequire";

/** Only the source tells the text "ß" from the byte "\xDF", so literals are encoded before anything reprints them. */
function encodeLiterals(program: NodePath<types.Program>): void {
  t.traverseFast(program.node, (node) => {
    if (t.isStringLiteral(node) && typeof node.extra?.raw === "string") {
      node.value = literalBytes(node.extra.raw.slice(1, -1));
      delete node.extra;
    } else if (t.isTemplateElement(node) && typeof node.value.cooked === "string") {
      const cooked = literalBytes(node.value.raw);
      node.value = { cooked, raw: templateSource(cooked) };
    } else if (t.isNumericLiteral(node)) {
      // The bundler takes no 010.
      delete node.extra;
    }
  });
}

function prepare(file: string, library: Library, isEntry: boolean, texts: string[]): PluginObj {
  return {
    visitor: {
      Program: {
        enter(program) {
          program.node.interpreter = null;
          encodeLiterals(program);
          for (const statement of program.get("body")) {
            if (!statement.isTSImportEqualsDeclaration() || statement.node.importKind === "type") continue;
            const { id, moduleReference } = statement.node;
            if (!t.isTSExternalModuleReference(moduleReference)) continue;
            statement.replaceWith(template.statement.ast`const ${id} = require(${moduleReference.expression})`);
          }
        },
        exit(program) {
          program.scope.crawl();
          fitForModule(program);
          if (!isEntry) aliasExports(program, isInPackage(file));
          const uses = moduleUses(program);
          for (const use of uses) {
            const name = decodeUtf8Lossily(use.source.value);
            if (name.startsWith("node:") && (isEntry || !isInPackage(file)))
              throw new Refusal(use.source, `"${name}" is part of Node, not of Espruino`);
            checkLibraryUse(use, library);
            if (isSource(name, file)) {
              use.source.value = name;
              markAssetImport(
                program,
                use.source,
                use.taken.map((taken) => taken.name),
              );
            } else if (use.callee) use.callee.name = BOARD_REQUIRE;
          }
          for (const text of textsIn(
            program.node,
            uses.map(({ source }) => source),
          ))
            texts.push(text);
          markLoops(program);
          if (isEntry) markGlobals(program);
        },
      },
    },
  };
}

/**
 * Turns one source file into plain JavaScript for the bundler, with its strings as bytes and its imports checked.
 * The text of its strings is added to `texts`.
 */
export function prepareFile(
  code: string,
  file: string,
  library: Library,
  isEntry: boolean,
  texts: string[],
): Required<Script> {
  const isTypeScript = /\.[cm]?ts$/i.test(file);
  const typeScript = isTypeScript
    ? [stockPlugin("typescript", { allowDeclareFields: true, optimizeConstEnums: !isEntry })]
    : [];
  try {
    return transform(
      { code },
      {
        filename: file,
        // The bundler's syntax errors give lines of this output.
        retainLines: true,
        sourceType: "unambiguous",
        // Sloppy rules even in a module, for octal escapes such as "\337", which LCD programs often have.
        parserOpts: { strictMode: false, allowReturnOutsideFunction: !isEntry },
        plugins: [prepare(file, library, isEntry, texts), ...typeScript],
      },
    );
  } catch (error) {
    if (error instanceof Refusal) throw errorAt(file, error.position.line, error.reason);
    const { message, loc } = error as Error & { loc?: { line: number } };
    const line = loc?.line ?? Number(/^> *(\d+) \|/m.exec(message)?.[1]);
    if (Number.isNaN(line)) throw error;
    const reason = message
      .split("\n")[0]
      .replace(`${file}: `, "")
      .replace(
        /^Only string literals are allowed as module attribute values/,
        "the value of an option must be in quotes",
      );
    throw errorAt(file, line, reason.replace(/\.? \(\d+:\d+\):?$/, ""));
  }
}
