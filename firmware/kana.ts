import { KANA_BLOCKS } from "@packed";
import { addScript } from "./text/add-script";

addScript(KANA_BLOCKS);
