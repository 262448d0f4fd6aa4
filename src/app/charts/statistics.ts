// The mean, sd and quantiles, rounded for people to read.
import { writeNumber } from '../frontend/numbers.js';
import { labelFor } from './steps.js';

export interface Statistics {
  readonly mean: number;
  readonly sd: number;
  /** In rising order. */
  readonly quantiles: readonly number[];
}

export interface StatisticLabels {
  readonly mean: string;
  readonly sd: string;
  readonly quantiles: string[];
}

/**
 * Each has `digits` digits, or more where the distribution is narrow for its place on the line. The quantiles of a
 * discrete distribution are its own values, so they are given in full.
 */
export function labelStatistics(
  { mean, sd, quantiles }: Statistics,
  isDiscrete: boolean,
  digits: number,
): StatisticLabels {
  const spread = quantiles[quantiles.length - 1] - quantiles[0];
  const label = (x: number): string => {
    if (!Number.isFinite(x)) return Number.isNaN(x) ? 'none' : writeNumber(x);
    const step = Math.min(Math.abs(x), spread || sd || 0) / 10 ** (digits - 1);
    return step > 0 ? labelFor(x, step) : `${x}`;
  };
  // The digits of a value so near 0, between a negative and a positive one, would be only the table's error.
  const isNoise = (x: number, before: number, after: number): boolean => Math.abs(x) < Math.min(-before, after) / 1e6;
  const middle = quantiles.length >> 1;
  return {
    mean: isNoise(mean, quantiles[middle - 1], quantiles[middle + 1]) ? '0' : label(mean),
    sd: label(sd),
    quantiles: quantiles.map((x, i) =>
      isDiscrete ? `${x}` : isNoise(x, quantiles[i - 1], quantiles[i + 1]) ? '0' : label(x),
    ),
  };
}
