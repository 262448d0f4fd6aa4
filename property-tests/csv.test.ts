import fc from 'fast-check';
import { expect, test } from 'vitest';

import { readColumn } from '../src/app/csv/column.js';
import { readUniforms } from '../src/app/csv/uniforms.js';
import { VariatesError } from '../src/core/errors.js';
import './seed.js';

const WORDING = { file: 'the file', column: '--column', decimal: '--decimal' };

const dialects = fc.record({
  separator: fc.constantFrom(',', ';', '\t'),
  locale: fc.constantFrom('en-US', 'de-DE', 'fr-FR', 'de-CH', 'en-IN'),
  useGrouping: fc.boolean(),
  quotesAll: fc.boolean(),
  lineEnd: fc.constantFrom('\n', '\r\n', '\r'),
  title: fc.constantFrom([], ['Export of March', ''], ['# made by a script, in 2024']),
  hasLabels: fc.boolean(),
  encoding: fc.constantFrom<BufferEncoding>('utf8', 'utf16le'),
  mark: fc.constantFrom('', '\uFEFF'),
  pieceSize: fc.integer({ min: 2, max: 99 }),
});
const rows = fc.array(
  fc.tuple(fc.constantFrom('a', 'b, c', 'é; 5', 'say "x"', 'two\nlines'), fc.integer({ min: -1e9, max: 1e9 })),
  { minLength: 1, maxLength: 12 },
);

test('a column reads back the same, in whatever dialect it was saved', () =>
  fc.assert(
    fc.asyncProperty(dialects, rows, async (dialect, table) => {
      const { separator, locale, useGrouping, quotesAll, lineEnd, title, hasLabels, pieceSize } = dialect;
      const format = new Intl.NumberFormat(locale, { useGrouping, minimumFractionDigits: 2 });
      const quote = (cell: string) =>
        quotesAll || cell.includes(separator) || /["\n]/.test(cell) ? `"${cell.replaceAll('"', '""')}"` : cell;
      const cells = [['name', 'Cost'], ...table.map(([label, cents]) => [label, format.format(cents / 100)])];
      const lines = cells.map((row) =>
        row
          .slice(hasLabels ? 0 : 1)
          .map(quote)
          .join(separator),
      );
      const bytes = Buffer.from(dialect.mark + [...title, ...lines].join(lineEnd), dialect.encoding);
      const pieces = Array.from({ length: bytes.length / pieceSize + 1 }, (_, i) =>
        bytes.subarray(i * pieceSize, (i + 1) * pieceSize),
      );
      const { values } = await readColumn(pieces, {}, WORDING);
      expect(Array.from(values)).toEqual(table.map(([, cents]) => cents / 100));
    }),
    { numRuns: 300 },
  ));

test('any text gives finite numbers or a VariatesError', () => {
  const scraps = [
    '1',
    '0.5',
    '0',
    ',',
    ',',
    ';',
    '\t',
    ' ',
    '\n',
    '\n',
    '\n',
    '"',
    'a',
    'NA',
    '#',
    '-',
    'Total',
    'sep=',
  ];
  const texts = fc
    .array(fc.constantFrom(...scraps), { maxLength: 24, size: 'max' })
    .map((parts) => Buffer.from(parts.join('')));
  const expectRefusal = (error: unknown) => {
    if (!(error instanceof VariatesError) || error.message.includes('undefined')) throw error;
  };
  return fc.assert(
    fc.asyncProperty(texts, fc.constantFrom(undefined, '1', '2', 'a'), async (bytes, column) => {
      await readColumn([bytes], { column }, WORDING).then(({ values }) => {
        expect(values.length > 0 && values.every(Number.isFinite)).toBe(true);
      }, expectRefusal);
      try {
        for await (const { values } of readUniforms([bytes])) expect(values.every((u) => u >= 0 && u <= 1)).toBe(true);
      } catch (error) {
        expectRefusal(error);
      }
    }),
    { numRuns: 1000 },
  );
});
