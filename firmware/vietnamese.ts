import { VIETNAMESE_BLOCKS } from "@packed";
import { addScript } from "./text/add-script";

addScript(VIETNAMESE_BLOCKS);
