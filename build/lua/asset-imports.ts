// Finds a source file's imports of assets, and its strings, for the converters.
import { realpathSync } from "node:fs";
import { dirname, resolve } from "node:path";
import ts from "typescript";
import { errorAt } from "../app/refusal";
import { isAsset, onlyDefault, type Assets } from "../assets/index";
import { isFile } from "../stock/find";

type Import = ts.ImportDeclaration | ts.ExportDeclaration;

function isImport(node: ts.Node): node is Import {
  return ts.isImportDeclaration(node) || ts.isExportDeclaration(node);
}

function namesTaken(statement: Import): string[] {
  const list = ts.isImportDeclaration(statement) ? statement.importClause?.namedBindings : statement.exportClause;
  return list && "elements" in list ? list.elements.map(({ propertyName, name }) => (propertyName ?? name).text) : [];
}

/** The file's text, in which each import of an asset names that asset's module instead. No line moves. */
export function withAssetModules(source: ts.SourceFile, assets: Assets): string {
  let text = "";
  let copied = 0;
  for (const statement of source.statements.filter(isImport)) {
    const { moduleSpecifier: name, attributes } = statement;
    if (!name || !ts.isStringLiteral(name) || !isAsset(name.text) || !ts.isExternalModuleNameRelative(name.text))
      continue;
    const place = { file: source.fileName, line: source.getLineAndCharacterOfPosition(name.getStart()).line + 1 };
    const file = resolve(dirname(source.fileName), name.text);
    if (!isFile(file)) throw errorAt(place.file, place.line, `cannot find "${name.text}"`);
    if (namesTaken(statement).some((taken) => taken !== "default"))
      throw errorAt(place.file, place.line, onlyDefault(name.text));
    const pairs = (attributes?.elements ?? []).map(({ name: key, value }): [string, string] => {
      if (ts.isStringLiteral(value)) return [key.text, value.text];
      throw errorAt(place.file, place.line, `the value of ${key.text} must be in quotes`);
    });
    const id = assets.add({ file: realpathSync(file), attributes: pairs, place });
    const { end } = attributes ?? name;
    const lineEnds = source.text.slice(name.getStart(), end).replace(/[^\n]/g, "");
    text += source.text.slice(copied, name.getStart()) + JSON.stringify(id) + lineEnds;
    copied = end;
  }
  return text + source.text.slice(copied);
}

export function textsIn(source: ts.SourceFile): string[] {
  const texts: string[] = [];
  const visit = (node: ts.Node): void => {
    if (ts.isStringLiteralLike(node) || ts.isTemplateLiteralToken(node)) texts.push(node.text);
    if (!isImport(node) && !ts.isPartOfTypeNode(node)) ts.forEachChild(node, visit);
  };
  if (!source.isDeclarationFile) visit(source);
  return texts;
}
