// The methods of Graphics that work out corners, and draw nothing.
import { clamp } from "../../../firmware/drawing/integer";
import { isObject } from "../arguments";
import { checkFields, numbersOf, toInteger } from "./arguments";
import { cosine } from "./image-drawing";
import { type GraphicsHost, type Method, realmArray } from "./state";

/** Espruino goes along a curve in 1/4096 of its length. */
const CURVE_BITS = 12;
const WHOLE_CURVE = 1 << CURVE_BITS;
const DOTS_A_STEP = 5;
const MATRIX_LENGTH = 6;

function stepOf([x1, y1, , , x3, y3]: number[], count: number): number {
  if (count > 0) return Math.floor(WHOLE_CURVE / count);
  const span = Math.max(Math.min(Math.abs(x3 - x1), Math.abs(y3 - y1)), 1);
  const step = span <= DOTS_A_STEP ? WHOLE_CURVE / 3 : (WHOLE_CURVE * DOTS_A_STEP) / span;
  return Math.floor(clamp(step, WHOLE_CURVE / 10, WHOLE_CURVE));
}

function pointOnCurve(controls: number[], done: number): number[] {
  const left = WHOLE_CURVE - done;
  const weights = [left * left, 2 * left * done, done * done].map((weight) => weight >> CURVE_BITS);
  const mix = (axis: number): number => weights.reduce((sum, weight, at) => sum + weight * controls[2 * at + axis], 0);
  return [0, 1].map((axis) => (mix(axis) + WHOLE_CURVE / 2) >> CURVE_BITS);
}

function matrixOf(host: GraphicsHost, transformation: unknown): number[] {
  if (isObject(transformation)) {
    checkFields(host, transformation, ["x", "y", "scale", "rotate"]);
    const { x = 0, y = 0, scale = 1, rotate = 0 } = transformation;
    const [cos, sin] = [cosine, Math.sin].map((ratio) => ratio(Number(rotate)) * Number(scale));
    return [cos, sin, -sin, cos, Number(x), Number(y)];
  }
  const matrix = numbersOf(host, "transformVertices", transformation);
  if (matrix?.length === MATRIX_LENGTH) return matrix;
  throw new host.global.TypeError("Expected either an object or an array with 6 entries for second argument");
}

export const geometryMethods: Record<string, Method> = {
  quadraticBezier({ host }, points, options) {
    if (!Array.isArray(points) || points.length !== 6) return realmArray(host, []);
    const controls = Array.from(points, toInteger);
    const step = stepOf(controls, isObject(options) ? toInteger(options.count) : 0);
    if (step === 0) host.unsupported(`Graphics.quadraticBezier with a count over ${WHOLE_CURVE}`);
    const curve = controls.slice(0, 2);
    for (let done = step; done <= WHOLE_CURVE; done += step) curve.push(...pointOnCurve(controls, done));
    return realmArray(host, [...curve, ...controls.slice(4)]);
  },
  transformVertices({ host }, vertices, transformation) {
    const coordinates = numbersOf(host, "transformVertices", vertices);
    if (!coordinates) return realmArray(host, []);
    const [a, b, c, d, right, down] = matrixOf(host, transformation);
    const moved: number[] = [];
    for (let index = 0; index + 1 < coordinates.length; index += 2) {
      const [x, y] = coordinates.slice(index, index + 2);
      moved.push(a * x + c * y + right, b * x + d * y + down);
    }
    return realmArray(host, moved);
  },
};
