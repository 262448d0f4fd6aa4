// Each point z becomes L z + shift, in place, for a lower triangular L. The twin, ../affine.ts, describes the layout.
//
// Four coordinates of four points are summed at once, in eight registers. The last coordinates come first, since no
// earlier one needs them.

/** Stores the last `count` of four coordinates, up to `end`. The others would belong to the point before. */
function storeLast(end: usize, low: v128, high: v128, count: isize): void {
  if (count >= 4) v128.store(end - 32, low);
  else if (count === 3) store<f64>(end - 24, f64x2.extract_lane(low, 1));
  if (count >= 2) v128.store(end - 16, high);
  else store<f64>(end - 8, f64x2.extract_lane(high, 1));
}

/** Works out the four coordinates before `width`, of the four points from `a` on. */
function multiplyPanel(panel: usize, width: isize, a: usize, pointBytes: usize): void {
  const b = a + pointBytes;
  const c = b + pointBytes;
  const d = c + pointBytes;
  let low = v128.load(panel);
  let high = v128.load(panel, 16);
  let z = v128.load64_splat(a);
  let lowA = f64x2.mul(low, z);
  let highA = f64x2.mul(high, z);
  z = v128.load64_splat(b);
  let lowB = f64x2.mul(low, z);
  let highB = f64x2.mul(high, z);
  z = v128.load64_splat(c);
  let lowC = f64x2.mul(low, z);
  let highC = f64x2.mul(high, z);
  z = v128.load64_splat(d);
  let lowD = f64x2.mul(low, z);
  let highD = f64x2.mul(high, z);
  const end = <usize>width * 8;
  for (let at: usize = 8; at < end; at += 8) {
    panel += 32;
    low = v128.load(panel);
    high = v128.load(panel, 16);
    z = v128.load64_splat(a + at);
    lowA = f64x2.add(lowA, f64x2.mul(low, z));
    highA = f64x2.add(highA, f64x2.mul(high, z));
    z = v128.load64_splat(b + at);
    lowB = f64x2.add(lowB, f64x2.mul(low, z));
    highB = f64x2.add(highB, f64x2.mul(high, z));
    z = v128.load64_splat(c + at);
    lowC = f64x2.add(lowC, f64x2.mul(low, z));
    highC = f64x2.add(highC, f64x2.mul(high, z));
    z = v128.load64_splat(d + at);
    lowD = f64x2.add(lowD, f64x2.mul(low, z));
    highD = f64x2.add(highD, f64x2.mul(high, z));
  }
  low = v128.load(panel, 32);
  high = v128.load(panel, 48);
  inline.always(storeLast(a + end, f64x2.add(lowA, low), f64x2.add(highA, high), width));
  inline.always(storeLast(b + end, f64x2.add(lowB, low), f64x2.add(highB, high), width));
  inline.always(storeLast(c + end, f64x2.add(lowC, low), f64x2.add(highC, high), width));
  inline.always(storeLast(d + end, f64x2.add(lowD, low), f64x2.add(highD, high), width));
}

/** The `count` numbers start at address 0. Up to three points beyond them are overwritten. */
export function multiply(panel: usize, dimension: isize, count: usize): void {
  const pointBytes = <usize>dimension * 8;
  for (let width = dimension; width > 0; width -= 4) {
    for (let at: usize = 0; at < count << 3; at += 4 * pointBytes) {
      inline.always(multiplyPanel(panel, width, at, pointBytes));
    }
    panel += <usize>(width + 1) * 32;
  }
}
