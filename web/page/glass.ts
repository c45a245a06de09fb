import { drawModule } from "../../sim/views/drawing";
import type { ScreenState } from "../messages";
import { create, setText } from "./dom";

// From 10% to 90%, at 25 °C. Only the BC1602E's datasheet gives these, so they serve for all.
const RISE_MS = 100;
const FALL_MS = 150;
const TIME_CONSTANTS_IN_RESPONSE = Math.log(9);
const SETTLED = 0.004;

/** One module on the page, whose dots follow the controller as slowly as liquid crystal does. */
export class Glass {
  private readonly canvas = create("canvas", "");
  private readonly text = create("pre", "unseen");
  private readonly caption = create("figcaption", "");
  readonly element = create("figure", "", this.canvas, this.text, this.caption);
  private screen: ScreenState | undefined;
  private part: string | undefined;
  private strengths = new Float32Array();
  private looks = "";
  private isMoving = false;

  constructor() {
    this.canvas.ariaHidden = "true";
    this.text.role = "status";
  }

  show(screen: ScreenState, part: string | undefined): void {
    const { module, dots, backlight, text } = screen;
    const looks = [module, part, backlight, dots].join();
    if (looks === this.looks) return;
    [this.screen, this.part, this.looks] = [screen, part, looks];
    const [width, height] = [dots[0].length, dots.length];
    if (this.strengths.length !== width * height) this.strengths = new Float32Array(width * height);
    const count = dots.join("").split("#").length - 1;
    setText(this.text, text?.join("\n") ?? `A picture of ${width} by ${height} dots, with ${count} on`);
    setText(this.caption, `${part ?? module} · ${text ? `${text[0].length}×${text.length}` : `${width}×${height}`}`);
    if (!this.isMoving) this.animate(performance.now());
  }

  private animate(lastMs: number): void {
    this.isMoving = true;
    requestAnimationFrame(() => {
      const now = performance.now();
      this.isMoving = this.move(now - lastMs);
      this.paint();
      if (this.isMoving) this.animate(now);
    });
  }

  /** Returns whether any dot has further to go. */
  private move(elapsedMs: number): boolean {
    const marks = this.screen!.dots.join("");
    const [rise, fall] = [RISE_MS, FALL_MS].map((time) => Math.exp((-TIME_CONSTANTS_IN_RESPONSE * elapsedMs) / time));
    let isMoving = false;
    this.strengths = this.strengths.map((strength, index) => {
      const goal = Number(marks[index] === "#");
      const left = (strength - goal) * (goal ? rise : fall);
      if (Math.abs(left) < SETTLED) return goal;
      isMoving = true;
      return goal + left;
    });
    return isMoving;
  }

  private paint(): void {
    const columns = this.screen!.dots[0].length;
    const drawing = drawModule(this.screen!, this.part, (x, y) => this.strengths[y * columns + x]);
    [this.canvas.width, this.canvas.height] = [drawing.width, drawing.height];
    const context = this.canvas.getContext("2d")!;
    for (const { x, y, width, height, radius, colour } of drawing.boxes) {
      context.fillStyle = `rgb(${colour})`;
      if (radius === 0) context.fillRect(x, y, width, height);
      else {
        context.beginPath();
        context.roundRect(x, y, width, height, radius);
        context.fill();
      }
    }
  }
}
