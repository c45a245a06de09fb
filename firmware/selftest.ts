export { diagnose, type Diagnosis } from "./selftest/diagnose";
export { showPattern, showPatterns } from "./selftest/patterns";
