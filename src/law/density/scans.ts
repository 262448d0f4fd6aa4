// Every scan that the survey makes. docs/guide/accuracy.md says what they find, and scripts/survey-reach.js measures it.
import type { GridBand, Fineness } from './grid.js';

export interface Scans {
  /** The first scan, across every scale of the doubles. */
  readonly whole: readonly GridBand[];
  /** Equally spaced points, in a finite range. */
  readonly even: number;
  /** The fineness of the ladders around the ends of the range, the center, and narrow peaks. */
  readonly ladder: Fineness;
  /** While no mass has been seen, each of these is tried in turn. */
  readonly deeper: readonly GridBand[];
  /** In decades from that of the mass, since further parts are mostly within a few of the first. */
  readonly nearMass: readonly GridBand[];
  /** The same, if the density steps to 0, and so may have further boxes. */
  readonly nearSteps: readonly GridBand[];
  /** The same, if it has already shown two separate parts. */
  readonly nearParts: readonly GridBand[];
  /** The scales of everyday life, where `nearMass` does not cover them. */
  readonly everyday: readonly GridBand[];
  /** The points that verify the integral: in proportion to a panel's mass, and the least for a panel. */
  readonly checksPerMass: number;
  readonly checksPerPanel: number;
}

const DEEPER: readonly GridBand[] = [
  [-20, 20, 160],
  [-20, 20, 1600],
  [-308, 308, 160],
  [-9, 13, 16000],
  [0, 8, 160000],
];
/** Equally spaced points that a finite range gets, before the deeper bands. */
export const DEEPER_EVEN = 2 ** 20;
/** The fineness of the ladder around each breakpoint. */
export const HINT_LADDER: Fineness = 3;

export const THOROUGH: Scans = {
  whole: [
    [-308, -60, 1],
    [-60, -20, 3],
    [-20, 20, 16],
    [20, 60, 3],
    [60, 308, 1],
  ],
  even: 4096,
  ladder: 160,
  deeper: DEEPER,
  nearMass: [
    [-6, 0, 160],
    [0, 5, 1600],
    [5, 12, 160],
  ],
  nearSteps: [[0, 5, 1600, 0.5]],
  nearParts: [[-1, 7, 16000]],
  everyday: [[-3, 7, 160]],
  checksPerMass: 4096,
  checksPerPanel: 24,
};

/** For a density that is known to have one peak. Any point with mass leads up to it. */
export const UNIMODAL: Scans = {
  whole: [
    [-308, -12, 0.125],
    [-12, 12, 1],
    [12, 308, 0.125],
  ],
  even: 16,
  ladder: 1,
  deeper: [[-3, 7, 16], [-3, 7, 160], ...DEEPER],
  nearMass: [],
  nearSteps: [],
  nearParts: [],
  everyday: [],
  checksPerMass: 0,
  checksPerPanel: 1,
};
