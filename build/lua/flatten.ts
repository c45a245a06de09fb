// Joins a module and all that it uses into one TypeScript file. Rollup would drop the types, which
// typescript-to-lua needs, and that tool's own bundles keep a table for each file and all of their unused code.
import ts from "typescript";

export interface FunctionAt {
  file: string;
  name: string;
}

export interface Sources {
  program: ts.Program;
  /** The source of the constants that are only declared. */
  constants: Record<string, string>;
  /** Functions that are loaded at their first call, by the name of the module that holds them. */
  lazy: Record<string, FunctionAt[]>;
}

type Edit = [start: number, end: number, text: string];

function statementOf(node: ts.Node): ts.Node {
  return ts.isSourceFile(node.parent) ? node : statementOf(node.parent);
}

function isAtTop(declaration: ts.Declaration): boolean {
  const holder = ts.isVariableDeclaration(declaration) ? declaration.parent.parent : declaration;
  return holder.parent !== undefined && ts.isSourceFile(holder.parent);
}

/** The Lua name of the library module that a value is imported from, if it is. */
function moduleOfImport(symbol: ts.Symbol): string | undefined {
  const [declaration] = symbol.declarations ?? [];
  if (!declaration || !ts.isImportSpecifier(declaration) || ts.isTypeOnlyImportDeclaration(declaration))
    return undefined;
  const { text } = declaration.parent.parent.parent.moduleSpecifier as ts.StringLiteral;
  return text.startsWith("nematic/") ? text.replace("/", ".") : undefined;
}

class Flattener {
  private readonly checker: ts.TypeChecker;
  private readonly names = new Map<ts.Symbol, string>();
  readonly statements: string[] = [];

  private readonly lazy = new Map<ts.Symbol, string>();

  constructor(
    private readonly sources: Sources,
    name: string,
  ) {
    this.checker = sources.program.getTypeChecker();
    for (const [module, places] of Object.entries(sources.lazy)) {
      if (module !== name) for (const place of places) this.lazy.set(this.find(place), module);
    }
  }

  find({ file, name }: FunctionAt): ts.Symbol {
    const inScope = this.checker.getSymbolsInScope(
      this.sources.program.getSourceFile(file)!,
      ts.SymbolFlags.Function | ts.SymbolFlags.ExportValue,
    );
    return this.checker.getExportSymbolOfSymbol(inScope.find((symbol) => symbol.name === name)!);
  }

  valuesOf(file: string): [string, ts.Symbol][] {
    const module = this.checker.getSymbolAtLocation(this.sources.program.getSourceFile(file)!)!;
    const exports = this.checker.getExportsOfModule(module);
    return exports.flatMap((symbol): [string, ts.Symbol][] =>
      this.resolve(symbol).flags & ts.SymbolFlags.Value ? [[symbol.name, this.resolve(symbol)]] : [],
    );
  }

  /** Takes in what a file does as it loads: its calls, and its imports of other modules for their effect. */
  includeEffects(file: string): void {
    for (const statement of this.sources.program.getSourceFile(file)!.statements) {
      if (ts.isExpressionStatement(statement)) this.statements.push(this.rewrite(statement));
      else if (ts.isImportDeclaration(statement) && !statement.importClause) {
        this.statements.push(`require(${statement.moduleSpecifier.getText().replace("/", ".")});`);
      }
    }
  }

  /** Takes a symbol's declarations in, and returns its name there. Undefined for what is local or built in. */
  include(symbol: ts.Symbol): string | undefined {
    const declarations = symbol.declarations ?? [];
    const isOurs = (node: ts.Declaration): boolean => isAtTop(node) && !node.getSourceFile().isDeclarationFile;
    if (!this.names.has(symbol) && declarations.length > 0 && declarations.every(isOurs)) {
      // No source name has this form, so no local can hide it.
      const isAmbient = ts.getCombinedModifierFlags(declarations[0]) & ts.ModifierFlags.Ambient;
      this.names.set(symbol, isAmbient ? symbol.name : `${symbol.name}_${this.names.size}`);
      for (const declaration of declarations)
        this.statements.push(this.rewrite(statementOf(declaration), this.lazy.get(symbol)));
    }
    return this.names.get(symbol);
  }

  private resolve(symbol: ts.Symbol): ts.Symbol {
    return symbol.flags & ts.SymbolFlags.Alias ? this.checker.getAliasedSymbol(symbol) : symbol;
  }

  /** In Lua a named constant costs each function that uses it an upvalue. Lua works out the arithmetic as it loads. */
  private literalOf(symbol: ts.Symbol): string | undefined {
    const declaration = symbol.valueDeclaration;
    if (!declaration || !ts.isVariableDeclaration(declaration)) return undefined;
    if (declaration.getSourceFile().isDeclarationFile) return this.sources.constants[symbol.name];
    const { initializer } = declaration;
    if (!isAtTop(declaration) || !initializer || !(declaration.parent.flags & ts.NodeFlags.Const)) return undefined;
    const isNumber = this.checker.getTypeOfSymbol(symbol).flags & ts.TypeFlags.NumberLike;
    return isNumber ? `(${this.rewrite(initializer)})` : undefined;
  }

  private replacementOf(node: ts.Identifier): string | undefined {
    const { parent } = node;
    const isShorthand = ts.isShorthandPropertyAssignment(parent);
    const found = isShorthand
      ? this.checker.getShorthandAssignmentValueSymbol(parent)
      : this.checker.getSymbolAtLocation(node);
    if (!found) return undefined;
    const module = moduleOfImport(found);
    if (module !== undefined) return `require("${module}").${node.text}`;
    const symbol = this.resolve(found);
    const isValue = !ts.isTypeQueryNode(parent) && parent !== symbol.valueDeclaration;
    const text = (isValue ? this.literalOf(symbol) : undefined) ?? this.include(symbol);
    return text !== undefined && isShorthand ? `${node.text}: ${text}` : text;
  }

  private rewrite(statement: ts.Node, lazyModule?: string): string {
    const edits: Edit[] = [];
    const visit = (node: ts.Node): void => {
      let text: string | undefined;
      if (node.kind === ts.SyntaxKind.ExportKeyword) text = "";
      else if (lazyModule !== undefined && ts.isBlock(node) && ts.isFunctionDeclaration(statement)) {
        text = `{ return require("${lazyModule}").${statement.name!.text}(${statement.parameters.map(({ name }) => name.getText())}); }`;
      }
      // The general `delete` brings 5 KB of error classes with it.
      else if (ts.isDeleteExpression(node)) text = `${this.rewrite(node.expression)} = undefined!`;
      else if (ts.isIdentifier(node)) text = this.replacementOf(node);
      if (text === undefined) node.forEachChild(visit);
      else edits.push([node.getStart() - statement.getStart(), node.end - statement.getStart(), text]);
    };
    visit(statement);
    return edits.reduceRight(
      (code, [start, end, text]) => code.slice(0, start) + text + code.slice(end),
      statement.getText(),
    );
  }
}

export interface FlatModule {
  code: string;
  /** What `leading` is called in the code. */
  leadingName: string;
}

/** A module is a group of lazy functions, or else the exports of `file`. `leading` comes before all else. */
export function flatten(sources: Sources, name: string, file: string, leading: FunctionAt): FlatModule {
  const flattener = new Flattener(sources, name);
  const leadingName = flattener.include(flattener.find(leading))!;
  const values =
    sources.lazy[name]?.map((place) => [place.name, flattener.find(place)] as const) ?? flattener.valuesOf(file);
  const fields = values.map(([field, symbol]) => `${field}: ${flattener.include(symbol)}`);
  if (!(name in sources.lazy)) flattener.includeEffects(file);
  return { code: `${flattener.statements.join("\n")}\nexport = { ${fields.join(", ")} };\n`, leadingName };
}
