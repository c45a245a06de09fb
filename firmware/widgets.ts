export { bar } from "./widgets/bar";
export { bigDigits } from "./widgets/big-digits";
export { marquee, type Marquee, type MarqueeOptions } from "./widgets/marquee";
