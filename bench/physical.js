import { EspruinoConsole } from "../board/espruino-console";
import { receive, RECEIVED } from "../board/espruino-transfer";
import { readModules } from "../build/library";
import { HARNESS } from "./cases.js";

const RUN_MS = 60000;

const quote = (text) => `atob("${Buffer.from(text).toString("base64")}")`;

/** Times cases on a board. The library goes into its RAM, so its Storage is left alone. */
export async function openPhysical(port, stock) {
  const board = await EspruinoConsole.open(port);
  const texts = { ...readModules("pretokenised"), HD44780: stock?.toString("latin1") };
  let loaded = [];

  async function load(name) {
    if (loaded.includes(name)) return;
    loaded.push(name);
    await receive(board, texts[name], () => {});
    await board.evaluate(`(Modules.addCached("${name}",${RECEIVED}),delete global.${RECEIVED})`);
  }

  return {
    title: `On ${port}. Screens and timing rules are not checked.`,
    canRead: true,
    async time({ setUp, cases }) {
      const needed = Array.from(
        (setUp + cases.map(({ code }) => code)).matchAll(/require\("(.*?)"\)/g),
        ([, name]) => name,
      );
      // A small board has no room for both drivers.
      if (!loaded.includes(needed[0])) {
        await board.evaluate("(Modules.removeAllCached(),global.lcd=global.g=0)");
        loaded = [];
      }
      for (const name of needed) await load(name);
      const run = (code) => board.evaluate(`eval(${quote(code)})`, RUN_MS);
      const times = [];
      await run(`${HARNESS}${setUp};0`);
      for (const { code } of cases) times.push(await run(code));
      return times;
    },
    close: () => board.terminal.link.close(),
  };
}
