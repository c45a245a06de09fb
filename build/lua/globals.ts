// The global names of a program for NodeMCU: those that the build supplies, and those that it refuses.
import ts from "typescript";

const GPIO_COUNT = 40;
const PINS = Array.from({ length: GPIO_COUNT }, (_, gpio) => `D${gpio}`);

/** The file of runtime/ that exports each name. */
const RUNTIME: Record<string, string> = {
  setTimeout: "timers",
  setInterval: "timers",
  clearTimeout: "timers",
  clearInterval: "timers",
  console: "console",
};

/** Declarations of what the build supplies. A timer's id is opaque: it is never 0, so it is safe as a condition. */
export function suppliedDeclarations(libraryNames: string[]): string {
  return `
    type Pin = number;
    declare const ${PINS.map((pin) => `${pin}: Pin`).join(", ")};
    interface TimerId { readonly timerId: never }
    // Without values, it does not matter that a function such as a promise's resolve takes a self.
    declare function setTimeout(run: Function, ms?: number): TimerId;
    declare function setTimeout<V extends unknown[]>(run: (...values: V) => void, ms?: number, ...values: V): TimerId;
    declare const setInterval: typeof setTimeout;
    declare function clearTimeout(timer: TimerId | undefined): void;
    declare const clearInterval: typeof clearTimeout;
    declare const console: Record<"log" | "debug" | "info" | "warn" | "error", (...values: unknown[]) => void>;
    declare function print(...values: unknown[]): void;
    ${libraryNames.map((name) => `declare function require(name: "${name}"): typeof import("${name}");`).join("\n")}
    declare function require(name: string): any;`;
}

/** How the build supplies a name: as a GPIO number, or from a file of runtime/. */
export function supplyOf(name: string): { gpio: number } | { runtime: string } | undefined {
  if (PINS.includes(name)) return { gpio: PINS.indexOf(name) };
  return Object.hasOwn(RUNTIME, name) ? { runtime: RUNTIME[name] } : undefined;
}

const ESPRUINO_ONLY: [RegExp, string][] = [
  [/^(I2C\d?)$/, "call i2c.setup(i2c.SW, sda, scl, i2c.SLOW), and pass i2c.SW as the bus"],
  [/^(digital(Write|Read|Pulse)|pinMode|getPinMode|shiftOut)$/, "use gpio.config, gpio.write and gpio.read"],
  [/^(set|clear)Watch$/, "use gpio.trig"],
  [/^getTime$/, "use node.uptime(), which counts microseconds"],
  [/^(HIGH|LOW)$/, "write 1 or 0"],
  [/^(Pin|LED\d?|BTN\d?|D\d+)$/, `write a GPIO number, or D0 to D${GPIO_COUNT - 1}`],
  [
    /^(E|ESP32|Graphics|Modules|process|analog(Read|Write)|(Serial|SPI)\d?|USB|OneWire|changeInterval|atob|btoa|save|reset|(peek|poke)\d+)$/,
    "use one of NodeMCU's own modules",
  ],
];

/** In JavaScript's standard library, but not in typescript-to-lua's. */
const NOT_IN_LUA =
  /^(Date|JSON|RegExp|Proxy|Reflect|BigInt|Boolean|Intl|WeakRef|eval|(en|de)codeURI(Component)?|(un)?escape)$/;

/** Why a global that the program does not declare cannot work on NodeMCU, if that is known. */
export function refusalOf(name: string): string | undefined {
  if (supplyOf(name)) return undefined;
  if (/^[ABCH]\d\d?$/.test(name)) {
    return `${name} is an STM32 pin, and NodeMCU runs on the ESP32; write a GPIO number, such as 23 or D23`;
  }
  if (name === "module" || name === "exports") return `${name} does not exist on NodeMCU; use export and import`;
  if (NOT_IN_LUA.test(name)) return `${name} does not exist on NodeMCU`;
  const advice = ESPRUINO_ONLY.find(([names]) => names.test(name))?.[1];
  return advice && `${name} is Espruino's, and does not exist on NodeMCU; ${advice}`;
}

function isReference(node: ts.Identifier): boolean {
  const parent = node.parent as ts.Node & Partial<Record<"name" | "propertyName" | "label", ts.Node>>;
  return ts.isShorthandPropertyAssignment(parent) || ![parent.name, parent.propertyName, parent.label].includes(node);
}

interface GlobalUse {
  node: ts.Identifier;
  isDeclared: boolean;
}

/** Each use of a value that none of the program's own files declares. */
export function globalUses(file: ts.SourceFile, checker: ts.TypeChecker, own: ts.SourceFile[]): GlobalUse[] {
  const uses: GlobalUse[] = [];
  const defines = (declaration: ts.Declaration, name: string): boolean => {
    if (!own.includes(declaration.getSourceFile())) return false;
    if (ts.isFunctionExpression(declaration) || ts.isClassExpression(declaration)) return true;
    // In JavaScript, `module.exports = 1` and `E.x = 1` count as declarations.
    if (ts.isSourceFile(declaration) || ts.isExpression(declaration)) return false;
    // After `declare const D23`, the value is still the build's to give.
    return !supplyOf(name) || (ts.getCombinedModifierFlags(declaration) & ts.ModifierFlags.Ambient) === 0;
  };
  const visit = (node: ts.Node): void => {
    if (ts.isPartOfTypeNode(node) || ts.isInterfaceDeclaration(node) || ts.isTypeAliasDeclaration(node)) return;
    if (ts.isExportDeclaration(node)) return;
    if (ts.isIdentifier(node) && isReference(node)) {
      const symbol = checker.resolveName(node.text, node, ts.SymbolFlags.Value | ts.SymbolFlags.Alias, false);
      const isLocal = symbol?.declarations?.some((declaration) => defines(declaration, node.text));
      if (!isLocal) uses.push({ node, isDeclared: symbol !== undefined });
    }
    ts.forEachChild(node, visit);
  };
  visit(file);
  return uses;
}
