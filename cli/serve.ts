// Serves the live page. The program runs in the browser: nothing is evaluated here.
import { spawn } from "node:child_process";
import { once } from "node:events";
import { readFileSync } from "node:fs";
import { createServer, type IncomingMessage, type ServerResponse } from "node:http";
import type { AddressInfo } from "node:net";
import { join, resolve } from "node:path";
import { InvalidArgumentError } from "commander";
import { packageRoot, readModules } from "../build/library";
import { watchProgram } from "../build/watch";
import { InputError } from "../common/input-error";
import { tabulate } from "../common/place";
import { createBoard } from "../sim/node";
import type { Build } from "../web/messages";
import { buildForTarget } from "./build-for-target";
import { excerptAt } from "./excerpt";

const LOOPBACK = "127.0.0.1";
const HIGHEST_PORT = 65535;
const OWN_HOST = /^(127\.0\.0\.1|localhost)(:\d+)?$/i;
const FILES = [
  ["/", "index.html", "text/html"],
  ["/style.css", "style.css", "text/css"],
  ["/page.js", "page.js", "text/javascript"],
  ["/worker.js", "worker.js", "text/javascript"],
];
const HEADERS = {
  "cache-control": "no-store",
  "content-security-policy":
    "default-src 'self'; script-src 'self' 'unsafe-eval'; img-src data:; frame-ancestors 'none'",
  "cross-origin-resource-policy": "same-origin",
  "x-content-type-options": "nosniff",
};
const OPENERS: Partial<Record<NodeJS.Platform, string>> = { darwin: "open", win32: "explorer" };

export function parsePort(text: string): number {
  if (/^\d+$/.test(text) && Number(text) <= HIGHEST_PORT) return Number(text);
  throw new InvalidArgumentError(`Expected a port, 0 to ${HIGHEST_PORT}.`);
}

function begin(response: ServerResponse, status: number, type = "text/plain"): ServerResponse {
  return response.writeHead(status, { ...HEADERS, "content-type": `${type}; charset=utf-8` });
}

function openBrowser(url: string): void {
  spawn(OPENERS[process.platform] ?? "xdg-open", [url], { stdio: "ignore", detached: true })
    .on("error", () => console.log("No browser could be opened. Open that address in one."))
    .unref();
}

/** Serves until the process is ended. */
export async function serve(
  app: string,
  { options, part, inputs }: Pick<Build, "options" | "part" | "inputs">,
  port = 0,
): Promise<void> {
  // Bad flags and a missing file are refused here, and not in the page.
  createBoard(options);
  try {
    readFileSync(app);
  } catch (error) {
    throw new InputError(`cannot read ${app}: ${(error as Error).message}`);
  }
  const read = (name: string): Buffer => readFileSync(join(packageRoot(), "dist/web", name));
  const files = new Map(FILES.map(([path, name, type]) => [path, { type, body: read(name) }]));
  const setup = { name: app, path: resolve(app), part, options, inputs, library: readModules("espruino") };
  const pages = new Set<ServerResponse>();
  let build: Build | undefined;

  const send = (page: ServerResponse): void => void page.write(`data: ${JSON.stringify(build)}\n\n`);

  function publish(result: Pick<Build, "program" | "error" | "excerpt">): void {
    build = { ...setup, ...result };
    pages.forEach(send);
  }

  function answer({ method, url = "", headers }: IncomingMessage, response: ServerResponse): void {
    const [path] = url.split("?");
    const file = files.get(path);
    // Another site could point its own name at loopback, and so read the program.
    if (!OWN_HOST.test(headers.host ?? "")) begin(response, 403).end(`Ask for ${LOOPBACK} or localhost.\n`);
    else if (method !== "GET") begin(response.setHeader("allow", "GET"), 405).end("Only GET is served.\n");
    else if (file) begin(response, 200, file.type).end(file.body);
    else if (path !== "/builds") begin(response, 404).end("There is no such file.\n");
    else {
      begin(response, 200, "text/event-stream").flushHeaders();
      pages.add(response.on("close", () => pages.delete(response)));
      if (build) send(response);
    }
  }

  const server = createServer(answer).listen(port, LOOPBACK);
  await once(server, "listening").catch((error: NodeJS.ErrnoException) => {
    throw new InputError(
      `cannot listen on port ${port}: ${error.code === "EADDRINUSE" ? "it is in use" : error.message}`,
    );
  });
  watchProgram(
    app,
    () => buildForTarget(app, { target: "espruino" }),
    ({ code, locate }) => publish({ program: { code, places: tabulate(code, locate) } }),
    ({ message }, place) => {
      console.error(`nematic: ${message}`);
      publish({ program: build?.program, error: message, excerpt: place && excerptAt(place) });
    },
  );
  const url = `http://${LOOPBACK}:${(server.address() as AddressInfo).port}/`;
  console.log(`${app} is at ${url} and reloads when saved. Ctrl+C stops the server.`);
  if (process.stdout.isTTY) openBrowser(url);
}
