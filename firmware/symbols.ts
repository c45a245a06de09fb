import { SYMBOLS_BLOCKS } from "@packed";
import { addScript } from "./text/add-script";

addScript(SYMBOLS_BLOCKS);
