import { HEBREW_BLOCKS } from "@packed";
import { addScript } from "./text/add-script";

addScript(HEBREW_BLOCKS);
