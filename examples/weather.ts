// A weather station on the 128x64, in Russian. The pins suit both a Pico and a Nucleo.
import { gauge, history, plot } from "nematic/charts";
import { digits, sans } from "nematic/fonts";
import { connect } from "nematic/graphic";
import cloud from "./icons/cloud.png";
import rain from "./icons/rain.png";
import sun from "./icons/sun.png";
import { watchTemperature } from "./parts/ds18b20.js";

const g = connect({ rs: B1, e: B10, cs: [B13, B14], data: [B3, B4, B5, B6, B7, B8, B9, A8] });
const THERMOMETER = B15;
/** A sensor whose voltage is the relative humidity's share of the supply. */
const HYGROMETER = A0;

const READINGS_IN_DAY = 72;
const past = history(READINGS_IN_DAY);

let celsius: number | null = null;
let humidity = 0;

const whole = (value: number | undefined): string => `${value === undefined ? "--" : Math.round(value)}°`;

function drawNow(): void {
  g.drawImage(humidity > 80 ? rain : humidity > 50 ? cloud : sun, 0, 0);
  g.setFont(digits).setFontAlign(1, -1);
  g.drawString(`${celsius === null ? "--" : celsius.toFixed(1)}°C`, 128, 0);
}

function drawDay(): void {
  g.setFont(sans).setFontAlign(-1, -1);
  g.drawString(`от ${whole(past.lowest())} до ${whole(past.highest())}`, 0, 27);
  plot(g, past, { y: 37, width: 84, format: whole });
}

function drawHumidity(): void {
  g.setFontAlign(0, -1).drawString("Влага", 108, 27).drawString(`${humidity}%`, 108, 57);
  gauge(g, humidity, { x: 90, y: 36, height: 19, format: () => "" });
}

function draw(): void {
  g.clear();
  drawNow();
  drawDay();
  drawHumidity();
  g.flip();
}

watchTemperature(THERMOMETER, (reading) => {
  const percent = Math.round(100 * analogRead(HYGROMETER));
  if (reading === celsius && percent === humidity) return;
  celsius = reading;
  humidity = percent;
  draw();
});

// A reading that failed leaves a gap in the plot.
setInterval(() => {
  past.add(celsius);
  draw();
}, 86400000 / READINGS_IN_DAY);
draw();
