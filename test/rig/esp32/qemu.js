// One run of Espressif's QEMU, from power-on.
import { spawn, spawnSync } from "node:child_process";
import { once } from "node:events";
import { createServer } from "node:net";
import { join } from "node:path";
import { Debugger } from "./debugger.js";
import { supervise } from "./supervisor.js";

/** Each instruction takes a power of two of nanoseconds. */
const SHIFTS = { 250: 2, 125: 3, 62.5: 4 };
/** The cores take turns at each timer. A packet filter on a hub with nothing attached is a timer that costs little. */
const TURN_US = 100;
/** A program that never reads the clock leaves no time in the trace. After this long, the rig asks for it. */
const SILENCE_MS = 1000;
const WHERE_TO_GET_IT =
  "Set ESP32_QEMU to the path of qemu-system-xtensa in Espressif's QEMU, from https://github.com/espressif/qemu/releases.";

export function qemuPath() {
  const path = process.env.ESP32_QEMU;
  if (!path) throw new Error(WHERE_TO_GET_IT);
  const { stdout } = spawnSync(path, ["-M", "help"], { encoding: "utf8" });
  if (!/^esp32 /m.test(stdout)) throw new Error(`${path} is no QEMU that has an ESP32.\n${WHERE_TO_GET_IT}`);
  return path;
}

function flagsOf(folder, mips) {
  if (!(mips in SHIFTS)) throw new Error(`mips must be one of ${Object.keys(SHIFTS).join(", ")}, but is ${mips}`);
  return [
    ...["-M", "esp32", "-m", "4M", "-nic", "none", "-display", "none", "-monitor", "none", "-serial", "stdio"],
    ...["-drive", `file=${join(folder, "flash")},if=mtd,format=raw`],
    ...["-global", "driver=timer.esp32.timg,property=wdt_disable,value=true"],
    ...["-icount", `shift=${SHIFTS[mips]},sleep=off`],
    ...["-netdev", "hubport,id=hub,hubid=0", "-object", `filter-buffer,id=turns,netdev=hub,interval=${TURN_US}`],
    ...["-trace", "esp32_frc_timer_read", "-S", "-gdb", `unix:${join(folder, "gdb")}`],
  ];
}

/** Boots the file "flash" in `folder`. `ended` settles once all that QEMU printed has been passed on. */
export function startQemu({ folder, mips, trace, onTime, onOutput }) {
  const flags = flagsOf(folder, mips);
  const server = createServer().listen(join(folder, "gdb"));
  const qemu = spawn(process.env.ESP32_QEMU, flags);
  let gdb, lastWords;
  let isStopping = false;
  const silence = setInterval(() => gdb?.interrupt(), SILENCE_MS);
  const ended = new Promise((resolve, reject) => {
    const fail = (error) => (isStopping || reject(error), qemu.kill("SIGKILL"));
    once(server, "connection")
      .then(([socket]) => supervise((gdb = new Debugger(socket.on("error", () => {})))))
      .catch(fail);
    qemu.stdin.on("error", () => {});
    qemu.stdout.on("data", onOutput);
    qemu.stderr.setEncoding("latin1").on("data", (chunk) => {
      const { ns } = trace;
      try {
        trace.take((lastWords = chunk));
      } catch (error) {
        fail(error);
      }
      if (trace.ns > ns) (silence.refresh(), onTime());
    });
    qemu.on("close", () => (isStopping ? resolve() : reject(new Error(`QEMU stopped: ${lastWords}`))));
  }).finally(() => (clearInterval(silence), server.close()));
  return {
    ended,
    type: (bytes) => qemu.stdin.write(bytes),
    stop() {
      isStopping = true;
      // Unlike a kill, this lets the flash reach its file.
      qemu.kill("SIGTERM");
      return ended;
    },
  };
}
