// Tabulates a bare pmf: a survey finds its parts, and each is read outward until what is left no longer matters.
import { checkFinite, checkPoints } from '../../core/arguments.js';
import { clamp } from '../../numerics/doubles.js';
import { VariatesError } from '../../core/errors.js';
import type { Range } from '../../core/types.js';
import type { Discrete } from '../types.js';
import { forEachMass, largestOf, readStretch, type Stretch } from './stretch.js';
import { type Probe, Survey } from './survey.js';

export const PAGE_LENGTH = 1024;
/** Reading goes on for this many pages past the last value that matters, so it crosses any run of 4,096 zeros. */
const BRIDGE_PAGES = 4;
const MAX_BREAKPOINTS = 1000;
/** The survey only estimates what is cut, so it may spend half of the resolution. */
const CUT_SHARE = 0.5;
/** The survey's walks overlap, so its count of values may be too high by up to this factor. */
const OVERCOUNT = 4;

export interface Findings {
  readonly stretches: readonly Stretch[];
  /** Values below this don't matter. */
  readonly level: number;
  readonly warnings: readonly string[];
}

/** A value matters if a bridge's length of its like would add up to the resolution. */
export function levelBelow(peak: number, uResolution: number): number {
  return peak && Math.max((peak * uResolution) / (BRIDGE_PAGES * PAGE_LENGTH), Number.MIN_VALUE);
}

/** The pages that have been read, by their number. */
class Pages {
  private readonly read = new Map<number, Stretch & { largest: number }>();
  private readonly distribution: Discrete;
  private readonly range: Range;

  constructor(distribution: Discrete, [low, high]: Range) {
    this.distribution = distribution;
    this.range = [Math.max(low, Number.MIN_SAFE_INTEGER), Math.min(high, Number.MAX_SAFE_INTEGER)];
  }

  get stretches(): Stretch[] {
    return [...this.read.values()].sort((a, b) => a.from - b.from);
  }

  /** Reads outward from each probe that matters. False if that takes more than `maxLength` values. */
  spread(probes: readonly Probe[], level: number, maxLength: number): boolean {
    // A set's iterator also visits what is added on the way.
    const wanted = new Set(probes.filter(({ value }) => value >= level).map(({ k }) => Math.floor(k / PAGE_LENGTH)));
    for (const page of wanted) {
      if (wanted.size * PAGE_LENGTH > maxLength) return false;
      if (this.largestIn(page) < level) continue;
      for (let offset = -BRIDGE_PAGES; offset <= BRIDGE_PAGES; offset++) wanted.add(page + offset);
    }
    return true;
  }

  /** Whether the mass at k ends within a page or two on both sides. */
  isIsland(k: number): boolean {
    const page = Math.floor(k / PAGE_LENGTH);
    for (let offset = 2; offset <= BRIDGE_PAGES; offset++) {
      if (this.largestIn(page - offset) > 0 || this.largestIn(page + offset) > 0) return false;
    }
    return true;
  }

  private largestIn(page: number): number {
    const known = this.read.get(page);
    if (known) return known.largest;
    const from = Math.max(page * PAGE_LENGTH, this.range[0]);
    const to = Math.min(page * PAGE_LENGTH + (PAGE_LENGTH - 1), this.range[1]);
    if (from > to) return 0;
    const stretch = readStretch(this.distribution, from, to);
    const largest = largestOf(stretch);
    this.read.set(page, { ...stretch, largest });
    return largest;
  }
}

/** The mass that the probes stand for, in units of `peak`, so that it can't overflow. */
function massOf(probes: readonly Probe[], peak: number): number {
  return probes.reduce((sum, { value, span }) => sum + (value / peak) * span, 0);
}

/** The highest power of two such that all the values below it hold at most `budget`, in units of `peak`. */
function levelToCut(probes: readonly Probe[], peak: number, budget: number): number {
  const masses = new Map<number, number>();
  for (const { value, span } of probes) {
    const exponent = Math.floor(Math.log2(value));
    masses.set(exponent, (masses.get(exponent) ?? 0) + (value / peak) * span);
  }
  for (const [exponent, mass] of [...masses].sort(([a], [b]) => a - b)) {
    if ((budget -= mass) < 0) return 2 ** exponent;
  }
  return peak;
}

/** Refuses a pmf whose last doubling of k, up to 2^53, adds as much mass as the one before. */
function checkMassIsFinite(probes: readonly Probe[], peak: number): void {
  const massFrom = (least: number): number =>
    massOf(
      probes.filter(({ k }) => Math.abs(k) >= least && Math.abs(k) < 2 * least),
      peak,
    );
  if (massFrom(2 ** 52) <= 0.99 * massFrom(2 ** 51)) return;
  throw new VariatesError(
    'INVALID_DISTRIBUTION',
    'The sum of the pmf is still growing at 2^53, so its mass is infinite or out of reach. Give a finite domain.',
  );
}

function hintsOf({ mode, breakpoints = [] }: Discrete, [low, high]: Range): number[] {
  const hints = checkPoints('breakpoints', breakpoints, MAX_BREAKPOINTS);
  if (mode !== undefined) hints.push(checkFinite('mode', mode));
  return hints.map((hint) => clamp(Math.round(hint), low, high) + 0).filter(Number.isSafeInteger);
}

/** Where one narrow part was found by chance, others may have been missed. */
function needleWarnings(survey: Survey, pages: Pages, level: number, hints: readonly number[]): string[] {
  const isUnhinted = (k: number): boolean => hints.every((hint) => Math.abs(k - hint) > PAGE_LENGTH);
  const needle = survey.probes.find(
    ({ k, value }) => value >= level && pages.isIsland(k) && survey.isNeedle(k) && isUnhinted(k),
  );
  if (!needle) return [];
  return [
    `The mass at ${needle.k} is narrower than the search resolves there, so other such parts may be missing. ` +
      'List them in breakpoints, or give a finite support.',
  ];
}

/** Undefined if the values that matter are more than `maxLength`. */
export function searchMass(
  distribution: Discrete,
  range: Range,
  uResolution: number,
  maxLength: number,
): Findings | undefined {
  const hints = hintsOf(distribution, range);
  const survey = new Survey(distribution, range, hints);
  const { probes } = survey;
  if (probes.length === 0) return { stretches: [], level: 0, warnings: [] };
  const peak = probes.reduce((largest, { value }) => Math.max(largest, value), 0);
  const levelFor = (mass: number): number =>
    Math.min(levelToCut(probes, peak, CUT_SHARE * uResolution * mass), levelBelow(peak, uResolution));

  const roughLevel = levelFor(massOf(probes, peak));
  const length = probes.reduce((sum, p) => sum + (Math.min(p.value, p.before) >= roughLevel ? p.span : 0), 0);
  if (length > OVERCOUNT * maxLength) {
    if (range[1] - range[0] === Infinity) checkMassIsFinite(probes, peak);
    return undefined;
  }
  const pages = new Pages(distribution, range);
  if (!pages.spread(probes, roughLevel, maxLength)) return undefined;

  // A probe that hit a lone value overstates the total, so the final cut is measured against what was read.
  let mass = 0;
  forEachMass(pages.stretches, (_, value) => (mass += value / peak));
  const level = Math.min(roughLevel, levelFor(mass));
  if (level < roughLevel && !pages.spread(probes, level, maxLength)) return undefined;
  const warnings = [...survey.warnings, ...needleWarnings(survey, pages, level, hints)];
  return { stretches: pages.stretches, level, warnings };
}
