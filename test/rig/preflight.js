// Loaded before the firmware tests, so that a missing image or emulator is one message and not one for each test.
import { checkSetUp } from "./board.js";

try {
  checkSetUp();
} catch (error) {
  console.error(error.message);
  process.exit(1);
}
