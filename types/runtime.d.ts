// Globals that the DOM library and @types/node may declare too. Each is written so that it merges with theirs.
export {};

/** A number on the board. Beside @types/node it stays Node's type, or the project's Node code would stop compiling. */
type Timer = "unref" extends keyof NodeJS.Timeout ? NodeJS.Timeout : number;
type StartTimer<Values extends unknown[]> = [
  callback: (...values: Values) => void,
  milliseconds: number,
  ...values: Values,
];

declare global {
  namespace NodeJS {
    // eslint-disable-next-line @typescript-eslint/no-empty-object-type -- @types/node fills it in
    interface Timeout {}
  }

  function setTimeout<Values extends unknown[]>(...timer: StartTimer<Values>): Timer;
  function setInterval<Values extends unknown[]>(...timer: StartTimer<Values>): Timer;
  function clearTimeout(timer?: Timer): void;
  function clearInterval(timer?: Timer): void;
  function changeInterval(timer: Timer, milliseconds: number): void;

  function print(...values: unknown[]): void;

  interface Console {
    log(...values: unknown[]): void;
    debug(...values: unknown[]): void;
    info(...values: unknown[]): void;
    warn(...values: unknown[]): void;
    error(...values: unknown[]): void;
  }
  var console: Console;
}
