// Each driver has accidents at a rate of their own, and the rates follow a gamma law. How many claims come in a year?
import { lastValueFrom, map, reduce } from 'rxjs';
import { inverse, random } from 'variates';
import { gamma, negativeBinomial } from 'variates/distributions';
import { variates$ } from 'variates/rxjs';

const DRIVERS = 1e6;
const ROWS = 8;
const [shape, scale] = [2, 0.6];

// All the rates have one law, so a table serves them. Each count has a mean of its own, so it is drawn directly.
const rates$ = variates$(inverse(gamma({ shape, scale })), { count: DRIVERS, seed: 1 });
const r = random(2);
const claims$ = rates$.pipe(map((rates) => r.poisson(rates)));

function tally(drivers, claims) {
  for (const count of claims) if (count < ROWS) drivers[count]++;
  return drivers;
}
const drivers = await lastValueFrom(claims$.pipe(reduce(tally, new Uint32Array(ROWS))));

// A Poisson count whose mean is a gamma is a negative binomial.
const exact = negativeBinomial({ successes: shape, p: 1 / (1 + scale) });
const percent = (share) => `${(100 * share).toFixed(2)}%`.padStart(11);

console.log(`The claims of ${DRIVERS.toLocaleString('en')} drivers in a year\n\n  Claims  Simulated      Exact`);
drivers.forEach((count, k) =>
  console.log(`${String(k).padStart(8)}${percent(count / DRIVERS)}${percent(exact.pmf(k))}`),
);
