// Runs one simulation, as the page asks.
import type { Request } from "../messages";
import { Session } from "./session";

let session: Session;

addEventListener("message", ({ data }: MessageEvent<Request>) => {
  if (data.type === "start") {
    session = new Session(data.build, data.files);
    for (const setting of data.settings) session.obey(setting);
  }
  // The first frame already shows what the program has drawn, so that a restart does not flicker.
  session.obey(data.type === "start" ? { type: "advance", seconds: 0 } : data);
  postMessage(session.takeFrame());
});
