/** The zeros of the Chebyshev polynomial of degree + 1, stretched so that the first is 0 and the last is 1. */
export function chebyshevPoints(degree: number): number[] {
  const angle = Math.PI / (2 * degree + 2);
  return Array.from({ length: degree + 1 }, (_, k) =>
    k === degree ? 1 : (Math.sin(k * angle) * Math.sin((k + 1) * angle)) / Math.cos(angle),
  );
}

/** Turns `values` at `nodes`, in place, into the coefficients of 1, t, t², … of the polynomial through them. */
export function interpolate<Values extends number[] | Float64Array>(nodes: ArrayLike<number>, values: Values): Values {
  const degree = values.length - 1;
  for (let order = 1; order <= degree; order++) {
    for (let k = degree; k >= order; k--) values[k] = (values[k] - values[k - 1]) / (nodes[k] - nodes[k - order]);
  }
  for (let order = degree - 1; order >= 0; order--) {
    for (let k = order; k < degree; k++) values[k] -= nodes[order] * values[k + 1];
  }
  return values;
}
