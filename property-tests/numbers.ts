import fc from 'fast-check';

/** Evenly spread, where fc.double would crowd around 0. */
export const between = (low, high) => fc.noBias(fc.nat(2 ** 30)).map((i) => low + ((high - low) * i) / 2 ** 30);
export const magnitude = (lowPower, highPower) => between(lowPower, highPower).map((power) => 10 ** power);
