import { type DoubleDouble, productError, sumError } from './double-double.js';
import { LOG_HEADS, LOG_RESTS, LOG_STEPS } from './logarithms.generated.js';

const bits = /* @__PURE__ */ new DataView(/* @__PURE__ */ new ArrayBuffer(8));
/** The high word of a double has 20 bits of fraction. The first 5 choose among the `LOG_STEPS`, and these are left. */
const SPARE_BITS = 15;
/** Between this and its reciprocal, the errors of products neither underflow nor overflow. */
const SMALLEST = 1e-290;
/** Nearer to the mean than this, even two doubles would cancel, and the series' first term is the whole answer. */
const NEGLIGIBLE_OFFSET = 1e-10;

/**
 * k log(k / m) + m − k, where m = factor × (x + xLow) and k > 0. This is the exponent of the gamma and beta kernels in
 * their saddle-point form. An exponent of 700 would magnify one rounding 700 times, so it comes as two doubles.
 */
export function deviance(k: number, factor: number, x: number, xLow: number): DoubleDouble {
  const mean = factor * x;
  const ratio = mean / k;
  if (!(Math.min(mean, ratio) > SMALLEST && Math.max(mean, ratio, k) < 1e10 / SMALLEST)) {
    return { high: Math.max(0, k * (Math.log(k) - Math.log(factor) - Math.log(x) - 1) + mean), low: 0 };
  }
  const meanLow = productError(factor, x, mean) + factor * xLow;

  // log(m / k) = log(c) + 2 atanh(s), where c is m / k rounded to a tabulated value, and s = (m − ck) / (m + ck).
  bits.setFloat64(0, ratio);
  const rounded = (bits.getUint32(0) + (1 << (SPARE_BITS - 1))) >>> SPARE_BITS;
  bits.setUint32(0, rounded << SPARE_BITS);
  bits.setUint32(4, 0);
  const c = bits.getFloat64(0);
  const octave = (rounded >>> (20 - SPARE_BITS)) - 1023;
  const step = rounded & (LOG_STEPS - 1);

  const near = c * k;
  const nearLow = productError(c, k, near);
  const gap = mean - near + (meanLow - nearLow);
  const gapLow = sumError(mean - near, meanLow - nearLow, gap);
  const sum = mean + near;
  const sumLow = sumError(mean, near, sum) + meanLow + nearLow;
  const s = gap / sum;
  if (c === 1 && Math.abs(s) < NEGLIGIBLE_OFFSET) return { high: gap * s * (1 - s / 3), low: 0 };
  const back = s * sum;
  const sLow = (gap - back - productError(s, sum, back) + gapLow - s * sumLow) / sum;
  const s2 = s * s;
  const atanhRest = sLow + s * s2 * (1 / 3 + s2 * (1 / 5 + s2 * (1 / 7 + s2 / 9)));

  const logHead = octave * LOG_HEADS[LOG_STEPS] + LOG_HEADS[step];
  const log = logHead + 2 * s;
  const logLow = sumError(logHead, 2 * s, log) + (octave * LOG_RESTS[LOG_STEPS] + LOG_RESTS[step]) + 2 * atanhRest;

  const excess = mean - k;
  const scaled = k * log;
  const rough = excess - scaled;
  const roundings = sumError(mean, -k, excess) + sumError(excess, -scaled, rough) - productError(k, log, scaled);
  const rest = roundings + meanLow - k * logLow;
  const high = rough + rest;
  return { high, low: sumError(rough, rest, high) || 0 };
}

/** exp(−exponent). */
export function decay({ high, low }: DoubleDouble): number {
  const rough = Math.exp(-high);
  return rough - rough * low;
}
