// The second phase: covers each stretch with panels that meet the tolerance, and are verified.
import type { VariatesError } from '../../core/errors.js';
import { ulp } from '../../numerics/doubles.js';
import { Quadrature } from '../../numerics/quadrature.js';
import { NOISE_SHARE, PANEL_SHARE } from '../budget.js';
import { notConverged } from '../refusals.js';
import type { Faults } from './faults.js';
import type { Heights } from './heights.js';
import { SAME_PLACE_ULPS } from './poles.js';
import type { Segment } from './segments.js';
import type { Verifier } from './verify.js';

/** Beyond two for each stretch. */
const MOST_PANELS = 150_000;

export class Integrator {
  /** Places where the panels shrank to a few ulps: steps, or poles that the survey did not see. */
  readonly roughPlaces: number[] = [];
  /** Values that are no density, for `Faults` to judge once the poles are known. They count as 0 meanwhile. */
  private readonly faulty: [x: number, value: number, width: number][] = [];
  private readonly density: Heights;
  private readonly faults: Faults;
  private readonly quadrature: Quadrature;

  /** `total` is about the whole mass. Each of the `stretches` may need panels of its own. */
  constructor(
    density: Heights,
    verifier: Verifier,
    faults: Faults,
    uResolution: number,
    total: number,
    stretches: number,
  ) {
    this.density = density;
    this.faults = faults;
    const tolerance = PANEL_SHARE * uResolution * total;
    const read = (x: number, width: number): number => {
      const value = density.at(x);
      if (value >= 0 && value < Infinity) return value;
      if (this.faulty.length < MOST_PANELS) this.faulty.push([x, value, width]);
      return 0;
    };
    this.quadrature = new Quadrature((x, width) => read(x, width) * width, {
      accepts: ({ error, mass }, hasStalled) =>
        error <= tolerance || (hasStalled && error <= NOISE_SHARE * uResolution * Math.sqrt(mass * total)),
      findWitness: (panel) => verifier.findWitness(panel, tolerance, read),
      budget: MOST_PANELS + 2 * stretches,
      tooRough: (x) => {
        this.reportFaults();
        return tooRough(density, x);
      },
    });
  }

  /** Appends panels that cover the stretch. */
  cover(start: number, end: number, segments: Segment[]): void {
    this.quadrature.cover(start, end, (_from, _to, panel) => {
      segments.push(panel!);
      if (panel!.isNarrow) this.noteRough(panel!.top);
    });
  }

  reportFaults(): void {
    for (const [x, value, width] of this.faulty) this.faults.checkValue(x, value, width);
  }

  private noteRough(x: number): void {
    const { roughPlaces: places, density } = this;
    const last = places.at(-1);
    if (last === undefined || x - last > SAME_PLACE_ULPS * ulp(x)) places.push(x);
    else if (!(density.at(x) <= density.at(last))) places[places.length - 1] = x;
  }
}

function tooRough({ name, isLog, height }: Heights, x: number): VariatesError {
  const rounding = isLog ? `, where its value is rounded to ${ulp(height(x)).toPrecision(2)}` : '';
  return notConverged(
    `Ask for a coarser uResolution or a narrower domain${isLog ? '' : ', or give logpdf if a factor underflows'}`,
    `${name} is noisy, or varies without end, near x = ${x}${rounding}`,
    { x },
  );
}
