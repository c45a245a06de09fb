// Loaded before the firmware tests, so that a missing image or compiler is one message and not one for each test.
import { emulatorPath } from "./compile.js";
import { freshFlash } from "./image.js";

try {
  freshFlash();
  emulatorPath();
} catch (error) {
  console.error(error.message);
  process.exit(1);
}
