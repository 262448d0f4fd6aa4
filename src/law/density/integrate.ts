// The second phase: halves each stretch until a Gauss–Lobatto panel describes the density on it, and is verified.
import { ulp } from '../../numerics/doubles.js';
import { VariatesError } from '../../core/errors.js';
import type { Density } from './heights.js';
import type { Faults } from './faults.js';
import { NARROW_ULPS, Panel } from '../../numerics/panel.js';
import { SAME_PLACE_ULPS } from './poles.js';
import type { Segment } from './segments.js';
import type { Verifier } from './verify.js';

/**
 * A panel's error, as a share of the resolution. The errors of smooth panels are far below their estimates, and
 * those of steps and noise have random signs, so that even `MOST_PANELS` of them add up to a small share.
 */
export const PANEL_SHARE = 1e-3;
const MOST_PANELS = 150_000;
/** Halving a smooth panel cuts its error by thousands. If it does less than this, the error is noise. */
const SMOOTH_GAIN = 16;
/** Noise is excused if moving x by this many ulps would explain it. */
const NOISE_ULPS = 2;

export class Integrator {
  /** Places where the panels shrank to a few ulps: steps, or poles that the survey did not see. */
  readonly roughPlaces: number[] = [];
  /** Values that are no density, for `Faults` to judge once the poles are known. They count as 0 meanwhile. */
  private readonly faulty: [x: number, value: number, width: number][] = [];
  private readonly density: Density;
  private readonly verifier: Verifier;
  private readonly tolerance: number;
  private panelsLeft: number;

  /** `allowed` is the mass that the resolution stands for. Each of the `stretches` may need panels of its own. */
  constructor(density: Density, verifier: Verifier, allowed: number, stretches: number) {
    this.density = density;
    this.verifier = verifier;
    this.tolerance = allowed * PANEL_SHARE;
    this.panelsLeft = MOST_PANELS + 2 * stretches;
  }

  /** Appends panels that cover the stretch. */
  cover(start: number, end: number, segments: Segment[], faults: Faults): void {
    const pending = [{ from: start, to: end, parentError: Infinity }];
    for (let job = pending.pop(); job; job = pending.pop()) {
      const { from, to } = job;
      if (this.panelsLeft-- === 0) {
        this.reportFaults(faults);
        throw tooRough(this.density, from);
      }
      const grain = ulp(Math.max(-from, to));
      const isNarrow = to - from < NARROW_ULPS * grain;
      const panel = new Panel(this.read, from, to, isNarrow);
      const isNoise =
        !isNarrow && panel.error * SMOOTH_GAIN > job.parentError && panel.error <= NOISE_ULPS * grain * panel.variation;
      const isResolved = panel.error <= this.tolerance || isNoise;
      const middle = from + (to - from) / 2;
      const cut = isResolved ? this.verifier.findWitness(panel, this.tolerance, this.read) : middle;
      if (cut !== undefined && cut > from && cut < to) {
        // The middle is always cut too, or witnesses near an end would have the rest verified again and again.
        const ends = [to, Math.max(cut, middle), Math.min(cut, middle), from];
        for (let i = 1; i < ends.length; i++) {
          if (ends[i] < ends[i - 1]) pending.push({ from: ends[i], to: ends[i - 1], parentError: panel.error });
        }
      } else {
        segments.push(panel);
        if (isNarrow) this.noteRough(panel.top);
      }
    }
  }

  reportFaults(faults: Faults): void {
    for (const [x, value, width] of this.faulty) faults.checkValue(x, value, width);
  }

  private readonly read = (x: number, width: number): number => {
    const value = this.density.at(x);
    if (value >= 0 && value < Infinity) return value;
    if (this.faulty.length < MOST_PANELS) this.faulty.push([x, value, width]);
    return 0;
  };

  private noteRough(x: number): void {
    const { roughPlaces: places, density } = this;
    const last = places.at(-1);
    if (last === undefined || x - last > SAME_PLACE_ULPS * ulp(x)) places.push(x);
    else if (!(density.at(x) <= density.at(last))) places[places.length - 1] = x;
  }
}

function tooRough(density: Density, x: number): VariatesError {
  const { name, isLog } = density;
  const grain = ulp(density.height(x));
  const rounding = isLog && grain > 1e-13 ? ` Its value there is rounded to ${grain.toPrecision(2)}.` : '';
  return new VariatesError(
    'NOT_CONVERGED',
    `The mass can't be integrated to the uResolution, because ${name} is noisy, or varies without end, near x = ${x}.` +
      `${rounding} Ask for a coarser uResolution or a narrower domain${isLog ? '' : '; or give logpdf, if a factor underflows'}.`,
  );
}
