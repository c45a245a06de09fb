// Each shipped font is a part of its own, so that a program carries only those that it imports.
import { SANS_FONT } from "@packed";
import { fromBase64 } from "@platform";
import { createFont } from "nematic/_font";
import type { Font } from "./canvas";

export const sansFont: Font = createFont(fromBase64(SANS_FONT));
