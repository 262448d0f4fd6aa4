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
  const spread = quantiles[quantiles.length - 1].x - quantiles[0].x;
  const label = (x: number, i: number): string => {
    const [before, after] = [quantiles[i - 1]?.x ?? NaN, quantiles[i + 1]?.x ?? NaN];
    // The digits of a value so near 0, between a negative and a positive one, would be only the table's error.
    if (Math.abs(x) < Math.min(-before, after) / 1e6) return '0';
    // Six digits, or more where the distribution is narrow for its place on the line.
    const step = Math.min(Math.abs(x), spread) / 1e5;
    return discrete || !(step > 0) ? `${x}` : labelFor(x, step);
  };
  const labels = quantiles.map(({ x }, i) => label(x, i));
  return alignColumns(quantiles.map(({ u }, i) => [`  ${u}`, labels[i].replace(/^(?!-)/, ' ')]));
}

function histogramAsText({ discrete, histogram: { edges, counts, below, above, total } }: Findings): string {
  const widths = counts.map((_, i) => edges[i + 1] - edges[i]);
  const edge = (i: number): string => {
    const nearest = Math.min(widths[i] ?? Infinity, widths[i - 1] ?? Infinity, Math.abs(edges[i]) || Infinity);
    return labelFor(edges[i], nearest / 20);
  };
  const first = (i: number): string => (discrete ? `${edges[i] + 0.5}` : edge(i));
  const last = (i: number): string => (discrete ? `${edges[i + 1] - 0.5}` : edge(i + 1));
  const tallest = Math.max(1, ...counts);
  const bar = (count: number): string => {
    const eighths = Math.round((8 * LONGEST_BAR * count) / tallest);
    return '█'.repeat(eighths >> 3) + EIGHTHS[eighths % 8];
  };
  const percent = (count: number): string => `${((100 * count) / total).toFixed(2)}%`.padStart(7);

  const rows = counts.map((count, i) => {
    const from = discrete && widths[i] === 1 ? '' : `${first(i)} to`;
    return { from, to: last(i), count, bar: bar(count) };
  });
  if (below > 0) rows.unshift({ from: 'below', to: first(0), count: below, bar: '' });
  if (above > 0) rows.push({ from: 'above', to: last(counts.length - 1), count: above, bar: '' });
  const [fromWidth, toWidth] = (['from', 'to'] as const).map((end) => Math.max(...rows.map((row) => row[end].length)));
  return alignColumns(
    rows.map(({ from, to, count, bar }) => [
      `${from.padStart(fromWidth + 1)} ${to.padStart(toWidth)}`,
      percent(count),
      bar,
    ]),
  );
}
