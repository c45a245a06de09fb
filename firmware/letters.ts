import { LETTERS_BLOCKS } from "@packed";
import { addScript } from "./text/add-script";

addScript(LETTERS_BLOCKS);
