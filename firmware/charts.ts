export type { ChartOptions } from "./charts/box";
export { gauge } from "./charts/gauge";
export { history, type History, type Reading, type Readings } from "./charts/history";
export { plot } from "./charts/plot";
export { sparkline, type SparklineOptions } from "./charts/sparkline";
