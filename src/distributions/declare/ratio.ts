// Logarithms and powers of x / scale, also where that ratio underflows or overflows. A small shape puts real mass there.
import { SMALLEST_ACCURATE } from '../../law/law.js';

function isOrdinary(ratio: number): boolean {
  return ratio > SMALLEST_ACCURATE && ratio < Infinity;
}

/** Here x − scale is exact, so the ratio need not be rounded, which a large shape would magnify. */
function isNearOne(ratio: number): boolean {
  return ratio > 0.5 && ratio < 2;
}

/** log(x / scale). */
export function logRatio(x: number, scale: number): number {
  const ratio = x / scale;
  if (isNearOne(ratio)) return Math.log1p((x - scale) / scale);
  return isOrdinary(ratio) ? Math.log(ratio) : Math.log(x) - Math.log(scale);
}

/** scale × exp(log). */
export function fromLogRatio(log: number, scale: number): number {
  const ratio = Math.exp(log);
  return isOrdinary(ratio) ? scale * ratio : Math.exp(log + Math.log(scale));
}

/** (x / scale)^shape. */
export function ratioPower(x: number, scale: number, shape: number): number {
  const ratio = x / scale;
  return isOrdinary(ratio) && !isNearOne(ratio) ? ratio ** shape : Math.exp(shape * logRatio(x, scale));
}

/** scale × power^(1 / shape). */
export function fromRatioPower(power: number, scale: number, shape: number): number {
  const ratio = power ** (1 / shape);
  return isOrdinary(ratio) ? scale * ratio : fromLogRatio(Math.log(power) / shape, scale);
}
