/** An increasing T. A density f is T-concave if T(f) is concave, and then T's inverse turns tangents into a hat. */
export interface Transform {
  readonly c: -0.5 | 0;
  forward(density: number): number;
  inverse(value: number): number;
  /** A tangent's height as a share of that at its point, given z = distance × the slope of log f. */
  tangent(z: number): number;
  /** The area under a tangent of height 1, over `width`. `slope` is that of log f, going outward. */
  area(slope: number, width: number): number;
}

/** T(f) = −1/√f. It admits tails as heavy as Cauchy's, and every log-concave density. */
export const INVERSE_ROOT: Transform = {
  c: -0.5,
  forward: (density) => -1 / Math.sqrt(density),
  inverse: (value) => 1 / (value * value),
  tangent: (z) => (z < 2 ? 1 / ((1 - z / 2) * (1 - z / 2)) : Infinity),
  area: (slope, width) => 1 / Math.max(1 / width - slope / 2, 0),
};

/** T(f) = log f. */
export const LOGARITHM: Transform = {
  c: 0,
  forward: (density) => Math.log(density),
  inverse: (value) => Math.exp(value),
  tangent: (z) => Math.exp(z),
  area: (slope, width) => (Math.abs(slope * width) < Number.EPSILON ? width : Math.expm1(slope * width) / slope),
};
