import { labelStatistics } from '../charts/statistics.js';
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
  /** Infinite or NaN where there is none, which JSON writes as null. */
  readonly mean: number;
  readonly sd: number;
  readonly quantiles: readonly { readonly u: number; readonly x: number }[];
  readonly histogram: Tallies;
  /** With `--data`, the data in the same bins. */
  readonly data?: Tallies;
}

export interface Tallies {
  readonly total: number;
  readonly edges: readonly number[];
  readonly counts: readonly number[];
  readonly below: number;
  readonly above: number;
}

const DIGITS = 6;
/** In characters. Two bars side by side have half each. */
const LONGEST_BAR = 44;
const EIGHTHS = ['', '▏', '▎', '▍', '▌', '▋', '▊', '▉'];

/** If `isWhole`, the bins are labelled by the whole numbers in them. */
export function findingsAsText(findings: Findings, isWhole: boolean): string {
  const { distribution, discrete, method, intervals, uResolution, uError, mean, sd, histogram, data } = findings;
  const quantiles = findings.quantiles.toSorted((a, b) => a.u - b.u);
  const labels = labelStatistics({ mean, sd, quantiles: quantiles.map(({ x }) => x) }, discrete, DIGITS);
  const facts = [
    ['Distribution', distribution],
    ['Method', method],
  ];
  if (intervals) facts.push(['Intervals', `${intervals}`]);
  if (uError) {
    const bound = uResolution ? ` (resolution ${uResolution.toExponential()})` : '';
    facts.push(['u-error', `largest ${uError.max.toExponential(1)}, mean ${uError.mean.toExponential(1)}${bound}`]);
  }
  facts.push(['Mean', labels.mean], ['SD', labels.sd]);
  const rows = quantiles.map(({ u }, i) => [`  ${u}`, labels.quantiles[i].replace(/^(?!-)/, ' ')]);
  const sections = [alignColumns(facts), `Quantiles\n${alignColumns(rows)}`];

  const series = Object.entries({ variates: histogram, data }).filter(
    (entry): entry is [string, Tallies] => !!entry[1]?.total,
  );
  if (series.length > 0) {
    const title = series.map(([name, { total }]) => `${total.toLocaleString('en')} ${name}`).join(' (left) and of ');
    sections.push(
      `Histogram of ${title}\n${histogramAsText(
        series.map(([, tallies]) => tallies),
        isWhole,
      )}`,
    );
  }
  return sections.join('\n');
}

/** The series have the same bins, and their bars the same scale. */
function histogramAsText(series: readonly Tallies[], isWhole: boolean): string {
  const [{ edges, counts }] = series;
  const widths = counts.map((_, i) => edges[i + 1] - edges[i]);
  const edge = (i: number): string => {
    const nearest = Math.min(widths[i] ?? Infinity, widths[i - 1] ?? Infinity, Math.abs(edges[i]) || Infinity);
    return labelFor(edges[i], nearest / 20);
  };
  const first = (i: number): string => (isWhole ? `${edges[i] + 0.5}` : edge(i));
  const last = (i: number): string => (isWhole ? `${edges[i + 1] - 0.5}` : edge(i + 1));
  const tallest = Math.max(...series.map(({ counts, total }) => Math.max(1, ...counts) / total));
  const bar = (share: number): string => {
    const eighths = Math.round((8 * LONGEST_BAR * share) / tallest / series.length);
    return '█'.repeat(eighths >> 3) + EIGHTHS[eighths % 8];
  };
  const cellsOf = (countOf: (tallies: Tallies) => number, hasBar: boolean): string[] =>
    series.flatMap((tallies) => {
      const share = countOf(tallies) / tallies.total;
      return [`${(100 * share).toFixed(2)}%`.padStart(7), hasBar ? bar(share) : ''];
    });

  const rows = counts.map((_, i) => {
    const from = isWhole && widths[i] === 1 ? '' : `${first(i)} to`;
    return { from, to: last(i), cells: cellsOf((tallies) => tallies.counts[i], true) };
  });
  if (series.some(({ below }) => below > 0))
    rows.unshift({ from: 'below', to: first(0), cells: cellsOf(({ below }) => below, false) });
  if (series.some(({ above }) => above > 0))
    rows.push({ from: 'above', to: last(counts.length - 1), cells: cellsOf(({ above }) => above, false) });
  const [fromWidth, toWidth] = (['from', 'to'] as const).map((end) => Math.max(...rows.map((row) => row[end].length)));
  return alignColumns(
    rows.map(({ from, to, cells }) => [`${from.padStart(fromWidth + 1)} ${to.padStart(toWidth)}`, ...cells]),
  );
}
