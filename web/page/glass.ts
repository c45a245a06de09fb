import { drawModule, PIXELS_FOR_EACH_DOT, type Drawing, type Face } from "../../sim/views/drawing";
import { create } from "./dom";

// From 10% to 90%, at 25 °C. Only the BC1602E's datasheet gives these, so they serve for all.
const RISE_MS = 100;
const FALL_MS = 150;
const TIME_CONSTANTS_IN_RESPONSE = Math.log(9);
const SETTLED = 0.004;
/** A picture with finer dots, or one that would fill less of its holder, is drawn larger and shrunk by the browser. */
const FINEST_PITCH = 4;
const LEAST_FILL = 0.88;

/** A module's picture, whose dots follow the controller as slowly as liquid crystal does. */
export class Glass {
  readonly canvas = create("canvas", "");
  private screen: Face | undefined;
  private part: string | undefined;
  private strengths = new Float32Array();
  private isMoving = false;

  /** The picture fills the width of `holder`, and tells it its shape. */
  constructor(private readonly holder: HTMLElement) {
    this.canvas.ariaHidden = "true";
    new ResizeObserver(() => this.wake()).observe(holder);
  }

  show(screen: Face, part: string | undefined): void {
    [this.screen, this.part] = [screen, part];
    const size = screen.dots[0].length * screen.dots.length;
    if (this.strengths.length !== size) {
      this.strengths = new Float32Array(size);
      this.paint();
    }
    this.wake();
  }

  private wake(): void {
    if (this.screen && !this.isMoving) this.animate(performance.now());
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
    const context = this.fit(drawing);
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

  /** A whole number of pixels from dot to dot keeps the gaps between them even. */
  private fit({ width, height, boxes }: Drawing): CanvasRenderingContext2D {
    const { canvas, holder } = this;
    holder.style.setProperty("--shape", String(width / height));
    const room = (holder.clientWidth * devicePixelRatio * PIXELS_FOR_EACH_DOT) / width;
    const pitch = Math.floor(room) >= LEAST_FILL * room ? Math.floor(room) : Math.ceil(room);
    const zoom = Math.max(pitch, FINEST_PITCH) / PIXELS_FOR_EACH_DOT;
    const [board, firstDot] = [boxes[0], boxes.find(({ radius }) => radius === 0)!];
    const [left, top] = [firstDot.x, firstDot.y].map((start) => -((start * zoom) % 1));
    [canvas.width, canvas.height] = [Math.floor(left + board.width * zoom), Math.floor(top + board.height * zoom)];
    canvas.style.width = `${canvas.width / devicePixelRatio}px`;
    const context = canvas.getContext("2d")!;
    context.setTransform(zoom, 0, 0, zoom, left, top);
    return context;
  }
}
