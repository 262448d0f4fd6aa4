import type { Continuous } from '../../../src/index.js';

export type Density = Continuous & Required<Pick<Continuous, 'pdf' | 'dpdf' | 'mode'>>;

export function bell(mean = 0, sd = 1, height = 1): Density {
  const pdf = (x: number) => height * Math.exp(-(((x - mean) / sd) ** 2) / 2);
  return { pdf, dpdf: (x) => (-(x - mean) / sd / sd) * pdf(x), mode: mean };
}

export const NORMAL = bell();
export const NORMAL_AREA = Math.sqrt(2 * Math.PI);

/** A distribution without its logpdf, its breakpoints or anything else that would help. */
export const bare = ({ pdf, dpdf, support, mode }: Continuous) => ({ pdf, dpdf, support, mode }) as Density;

export const withBump = (bump: Density): Density => ({
  pdf: (x) => NORMAL.pdf(x) + bump.pdf(x),
  dpdf: (x) => NORMAL.dpdf(x) + bump.dpdf(x),
  mode: 0,
});
