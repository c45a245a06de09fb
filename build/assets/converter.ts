// What the converter of one kind of file provides, and what it is given.

export type Target = "espruino" | "nodemcu";

/** Reads an import attribute, whose value is always a string. */
export interface Option<Value> {
  /** Completes "it must be". */
  expected: string;
  /** Undefined for a bad value. */
  parse(text: string): Value | undefined;
}

export interface Context {
  target: Target;
  /** The text of each string in the program's source files, apart from its import statements. */
  strings: string[];
  /** An expression for a string of these bytes. On Espruino it is a call, which makes a copy in RAM each time it runs. */
  bytes(data: Uint8Array): string;
  /** Stops the build. The message names the import and the file, and `reason` follows. */
  refuse(reason: string): never;
  warn(reason: string): void;
}

export interface Converter<Options = Record<string, unknown>> {
  options: { [Name in keyof Options]-?: Option<Options[Name]> };
  /** A longer file is refused unread, as an empty one is. */
  mostBytes: number;
  /**
   * The source of a module with a default export: JavaScript in ASCII, which is compiled with the program for either
   * target. It may import the library's modules. `options` has only those that were given.
   */
  convert(bytes: Buffer, options: Partial<Options>, context: Context): string | Promise<string>;
}

export const FLAG: Option<boolean> = {
  expected: '"true" or "false"',
  parse: (text) => (text === "true" || text === "false" ? text === "true" : undefined),
};

export const TEXT: Option<string> = { expected: "text", parse: (text) => text };

export function wholeNumber(least: number, most: number): Option<number> {
  return {
    expected: `a whole number from "${least}" to "${most}"`,
    parse: (text) => (/^-?\d+$/.test(text) && +text >= least && +text <= most ? +text : undefined),
  };
}
