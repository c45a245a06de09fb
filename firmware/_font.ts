// The part that comes with every font object, shipped or imported.
import "nematic/_wrap";
import { acceptFonts } from "@platform";

export { createFont } from "./typeface/create";

acceptFonts();
