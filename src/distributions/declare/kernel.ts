import type { RealFunction } from '../../core/types.js';
import { SMALLEST_ACCURATE } from '../../law/law.js';

/** A gamma or beta integrand, with one more power of each of its factors. */
interface Kernel<Point> {
  kernel(point: Point): number;
  logKernel(point: Point): number;
}

/** The density kernel / divisor. Dividing keeps the digits that exp would lose where both are tiny. */
export function densityFromKernel<Point>(
  integral: Kernel<Point>,
  pointAt: (x: number) => Point,
  divisor: RealFunction,
): { pdf: RealFunction; logpdf: RealFunction } {
  const logpdf = (x: number): number => integral.logKernel(pointAt(x)) - Math.log(divisor(x));
  const pdf = (x: number): number => {
    const kernel = integral.kernel(pointAt(x));
    return kernel > SMALLEST_ACCURATE ? kernel / divisor(x) : Math.exp(logpdf(x));
  };
  return { pdf, logpdf };
}
