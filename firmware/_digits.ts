// Each shipped font is a part of its own, so that a program carries only those that it imports.
import { DIGITS_FONT } from "@packed";
import { fromBase64 } from "@platform";
import { createFont } from "nematic/_font";
import type { Font } from "./canvas";

export const digitsFont: Font = createFont(fromBase64(DIGITS_FONT));
