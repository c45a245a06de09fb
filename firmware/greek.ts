import { GREEK_BLOCKS } from "@packed";
import { addScript } from "./text/add-script";

addScript(GREEK_BLOCKS);
