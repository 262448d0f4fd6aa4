import { labelFor } from '../charts/steps.js';
import { alignColumns } from './output.js';

/** What `inspect` finds. `--json` prints it as it is, so its shape is a promise. */
export interface Findings {
  readonly distribution: string;
  readonly discrete: boolean;
  readonly method: string;
  readonly intervals: number | null;
  readonly uResolution: number | null;
  readonly uError: { readonly max: number; readonly mean: number } | null;
  readonly warnings: readonly string[];
  readonly quantiles: readonly { readonly u: number; readonly x: number }[];
  readonly histogram: {
    readonly total: number;
    readonly edges: readonly number[];
    readonly counts: readonly number[];
    readonly below: number;
    readonly above: number;
  };
}

const LONGEST_BAR = 44;
const EIGHTHS = ['', '▏', '▎', '▍', '▌', '▋', '▊', '▉'];

export function findingsAsText(findings: Findings): string {
  const { distribution, method, intervals, uResolution, uError, histogram } = findings;
  const facts = [
    ['Distribution', distribution],
    ['Method', method],
  ];
  if (intervals) facts.push(['Intervals', `${intervals}`]);
  if (uError) {
    const bound = uResolution ? ` (resolution ${uResolution.toExponential()})` : '';
    facts.push(['u-error', `largest ${uError.max.toExponential(1)}, mean ${uError.mean.toExponential(1)}${bound}`]);
  }
  const sections = [alignColumns(facts), `Quantiles\n${quantilesAsText(findings)}`];
  if (histogram.total > 0) {
    sections.push(`Histogram of ${histogram.total.toLocaleString('en')} variates\n${histogramAsText(findings)}`);
  }
  return sections.join('\n');
}

function quantilesAsText({ quantiles, discrete }: Findings): string {
  // Six digits, or more where the distribution is narrow for its place on the line.
  const spread = quantiles[quantiles.length - 1].x - quantiles[0].x;
  const label = (x: number): string => {
    const step = Math.min(Math.abs(x), spread) / 1e5;
    return discrete || !(step > 0) ? `${x}` : labelFor(x, step);
  };
  return alignColumns(quantiles.map(({ u, x }) => [`  ${u}`, x < 0 ? label(x) : ` ${label(x)}`]));
}

function histogramAsText({ discrete, histogram: { edges, counts, below, above, total } }: Findings): string {
  const width = edges[1] - edges[0];
  const edge = (i: number): string => labelFor(edges[i], width / 10);
  const first = (i: number): string => (discrete ? `${edges[i] + 0.5}` : edge(i));
  const last = (i: number): string => (discrete ? `${edges[i + 1] - 0.5}` : edge(i + 1));
  const tallest = Math.max(1, ...counts);
  const rows = counts.map((count, i): [string, number, string] => {
    const eighths = Math.round((8 * LONGEST_BAR * count) / tallest);
    const bar = '█'.repeat(eighths >> 3) + EIGHTHS[eighths % 8];
    return [discrete && width === 1 ? first(i) : `${first(i)} to ${last(i)}`, count, bar];
  });
  if (below > 0) rows.unshift([`below ${first(0)}`, below, '']);
  if (above > 0) rows.push([`above ${last(counts.length - 1)}`, above, '']);
  const widest = Math.max(...rows.map(([name]) => name.length));
  const percent = (count: number): string => `${((100 * count) / total).toFixed(2)}%`.padStart(7);
  return alignColumns(rows.map(([name, count, bar]) => [name.padStart(widest + 2), percent(count), bar]));
}
