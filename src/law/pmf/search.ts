// Tabulates a bare pmf: a survey finds its parts, and each is read outward until what is left no longer matters.
import { invalidArgument } from '../../core/errors.js';
import { clamp, lastAtMost, sortedWithin } from '../../numerics/doubles.js';
import { CUT_SHARE } from '../budget.js';
import { badDistribution } from '../refusals.js';
import type { PmfReader } from './reader.js';
import { forEachMass, largestOf, readStretch, type Stretch } from './stretch.js';
import { type Probe, PmfSurvey } from './survey.js';

export const PAGE_LENGTH = 1024;
/** Reading goes on for this many pages past the last value that matters, so it crosses any run of 4,096 zeros. */
const BRIDGE_PAGES = 4;
/** Each costs up to 10,000 calls. */
const MAX_BREAKPOINTS = 10_000;
/** The survey's walks overlap, so its count of values may be too high by up to this factor. */
const OVERCOUNT = 4;

const NO_VALUES = /* @__PURE__ */ new Float64Array(0);
const SLOW =
  'Give a finite support, or unimodal: true: the pmf grows so slow with k that the search for further mass ended early.';

export interface PmfFindings {
  readonly stretches: readonly Stretch[];
  /** Values below this don't matter. */
  readonly level: number;
  /** Why mass may be missing. */
  readonly doubts: readonly string[];
}

/** Values below peak × uResolution / 4096 are ignored. */
export function levelBelow(peak: number, uResolution: number): number {
  return peak && Math.max((peak * uResolution) / (BRIDGE_PAGES * PAGE_LENGTH), Number.MIN_VALUE);
}

/** The pages that have been read, by their number. */
class Pages {
  private readonly read = new Map<number, Stretch & { largest: number }>();
  private readonly reader: PmfReader;
  private readonly bridge: number;
  /** The integers in the pages that hold mass. */
  private length = 0;

  /** With `onePeak`, no run of zeros needs crossing. */
  constructor(reader: PmfReader, onePeak: boolean) {
    this.reader = reader;
    this.bridge = onePeak ? 0 : BRIDGE_PAGES;
  }

  get stretches(): Stretch[] {
    return [...this.read.values()].sort((a, b) => a.from - b.from);
  }

  /** Reads outward from each probe that matters. False if that takes more than `maxLength` values. */
  spread(probes: readonly Probe[], level: number, maxLength: number): boolean {
    // A set's iterator also visits what is added on the way.
    const wanted = new Set(probes.filter(({ value }) => value >= level).map(({ k }) => Math.floor(k / PAGE_LENGTH)));
    for (const page of wanted) {
      const matters = this.largestIn(page) >= level;
      if (this.length > maxLength) return false;
      if (!matters) continue;
      const { values } = this.read.get(page)!;
      const before = this.bridge || +(values[0] >= level);
      const after = this.bridge || +(values[values.length - 1] >= level);
      for (let offset = -before; offset <= after; offset++) wanted.add(page + offset);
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
    const from = Math.max(page * PAGE_LENGTH, this.reader.range[0]);
    const to = Math.min(page * PAGE_LENGTH + (PAGE_LENGTH - 1), this.reader.range[1]);
    if (from > to) return 0;
    const stretch = readStretch(this.reader, from, to);
    const largest = largestOf(stretch);
    const isEmpty = stretch.values.every((value) => value === 0);
    this.read.set(page, { from, values: isEmpty ? NO_VALUES : stretch.values, largest });
    if (largest > 0) this.length += stretch.values.length;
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
  throw badDistribution(
    'Give a finite domain',
    'the sum of the pmf is still growing at 2^53, so its mass is infinite or out of reach',
  );
}

function hintsOf({ law: { mode, breakpoints = [] }, range }: PmfReader): number[] {
  if (breakpoints.length > MAX_BREAKPOINTS) {
    throw invalidArgument(
      'The number of breakpoints of a pmf with no cdf',
      `at most ${MAX_BREAKPOINTS}`,
      breakpoints.length,
    );
  }
  return sortedWithin([...breakpoints, mode ?? NaN].map((hint) => clamp(Math.round(hint), ...range)));
}

/** Where one narrow part was found by chance, others may have been missed. */
function needleDoubts(survey: PmfSurvey, pages: Pages, level: number, hints: readonly number[]): string[] {
  const isUnhinted = (k: number): boolean => !(hints[lastAtMost(hints, k + PAGE_LENGTH)] >= k - PAGE_LENGTH);
  const needle = survey.probes.find(
    ({ k, value }) => value >= level && isUnhinted(k) && survey.isNeedle(k) && pages.isIsland(k),
  );
  if (!needle) return [];
  return [
    'List the narrow parts in breakpoints, or give a finite support: ' +
      `the mass at ${needle.k} is narrower than the search resolves there, so other such parts may be missing.`,
  ];
}

/** Undefined if the values that matter are more than `maxLength`. With `onePeak`, no other part is looked for. */
export function searchMass(
  reader: PmfReader,
  uResolution: number,
  maxLength: number,
  onePeak: boolean,
): PmfFindings | undefined {
  const range = reader.law.support;
  const hints = onePeak ? [] : hintsOf(reader);
  const survey = new PmfSurvey(reader, hints, onePeak);
  const { probes } = survey;
  if (probes.length === 0) return { stretches: [], level: 0, doubts: [] };
  const peak = probes.reduce((largest, { value }) => Math.max(largest, value), 0);
  const levelFor = (mass: number): number =>
    Math.min(levelToCut(probes, peak, CUT_SHARE * uResolution * mass), levelBelow(peak, uResolution));

  const roughLevel = levelFor(massOf(probes, peak));
  const length = probes.reduce((sum, p) => sum + (Math.min(p.value, p.before) >= roughLevel ? p.span : 0), 0);
  if (length > OVERCOUNT * maxLength) {
    if (range[1] - range[0] === Infinity) checkMassIsFinite(probes, peak);
    return undefined;
  }
  const pages = new Pages(reader, onePeak);
  if (!pages.spread(probes, roughLevel, maxLength)) return undefined;

  // A probe that hit a lone value overstates the total, so the final cut is measured against what was read.
  let mass = 0;
  forEachMass(pages.stretches, (_, value) => (mass += value / peak));
  const level = Math.min(roughLevel, levelFor(mass));
  if (level < roughLevel && !pages.spread(probes, level, maxLength)) return undefined;
  const isComplete = onePeak || (survey.wasCutShort && Math.abs(Math.log(mass * peak) + reader.logUnit) <= uResolution);
  const doubts = isComplete ? [] : survey.wasCutShort ? [SLOW] : needleDoubts(survey, pages, level, hints);
  return { stretches: pages.stretches, level, doubts };
}
