import { existsSync } from "node:fs";
import { createRequire } from "node:module";
import { join } from "node:path";
import type { NodePath, PluginObj, types } from "@babel/core";
import { decodeUtf8Lossily } from "../../common/bytes";
import { stockPlugin, t, template, transform, type Script } from "./babel";
import { markGlobals } from "./globals";
import { checkLibraryUse, isLibraryName, type Library } from "./library";
import { markLoops } from "./loops";
import { moduleUses } from "./module-uses";
import { errorAt, Refusal } from "./refusal";
import { literalBytes, templateSource } from "./text";

/** Stands for the board's own `require` while the files are bundled, so that the bundler leaves it alone. */
export const BOARD_REQUIRE = "__boardRequire";

/** Built into some Espruino builds. A package of the same name on disk is not what the program means. */
const ESPRUINO_MODULES = `
  CC3000 ESP8266 Flash NetworkJS Storage TelnetServer WIZnet Wifi crypto dgram fs heatshrink http neopixel net
  tensorflow timer tls tv`
  .trim()
  .split(/\s+/);

/** Whether a module is found on disk and bundled; the board supplies any other. */
export function isOnDisk(name: string, importer: string): boolean {
  if (/^(\.|\/|#|[a-z]:[\\/])/i.test(name)) return true;
  if (isLibraryName(name) || ESPRUINO_MODULES.includes(name)) return false;
  const packageName = name.split("/", name.startsWith("@") ? 2 : 1).join("/");
  // The slash keeps Node from taking the name as one of its own modules.
  const folders = createRequire(importer).resolve.paths(`${packageName}/`) ?? [];
  return folders.some((folder) => existsSync(join(folder, packageName)));
}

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

/** Files are bundled as modules, which reserve a few more words than scripts do. */
function checkName({ node }: NodePath<types.Identifier>): void {
  if (!t.isValidIdentifier(node.name)) throw new Refusal(node, `${node.name} is a reserved word; rename it`);
}

function prepare(file: string, library: Library, isEntry: boolean): PluginObj {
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
          program.traverse({ BindingIdentifier: checkName });
          for (const use of moduleUses(program)) {
            const name = decodeUtf8Lossily(use.source.value);
            if (name.startsWith("node:")) throw new Refusal(use.source, `"${name}" is part of Node, not of Espruino`);
            checkLibraryUse(use, library);
            if (isOnDisk(name, file)) use.source.value = name;
            else if (use.callee) use.callee.name = BOARD_REQUIRE;
          }
          markLoops(program);
          if (isEntry) markGlobals(program);
        },
      },
    },
  };
}

/** Turns one source file into plain JavaScript for the bundler, with its strings as bytes and its imports checked. */
export function prepareFile(code: string, file: string, library: Library, isEntry: boolean): Required<Script> {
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
        parserOpts: { strictMode: false },
        plugins: [prepare(file, library, isEntry), ...typeScript],
      },
    );
  } catch (error) {
    if (error instanceof Refusal) throw errorAt(file, error.position.line, error.reason);
    const { message, loc } = error as Error & { loc?: { line: number } };
    const line = loc?.line ?? Number(/^> *(\d+) \|/m.exec(message)?.[1]);
    if (Number.isNaN(line)) throw error;
    const reason = message.split("\n")[0].replace(`${file}: `, "");
    throw errorAt(file, line, reason.replace(/\.? \(\d+:\d+\):?$/, ""));
  }
}
