import { expect, test } from 'vitest';

import { type ColumnOptions, readColumn } from '../../../src/app/csv/column.js';

const WORDING = { file: 'the file', column: '--column', decimal: '--decimal' };
const VALUES = [12.5, 1340.25, 7, -19];
const TABLE = 'route,Latency\n/a,12.5\n"/b,c",1340.25\n/é,7\n/a,-19\n';
const LIST = '12.5\n1340.25\n7\n-19\n';
const GERMAN = 'Größe;Latenz\n1;12,5\n2;1.340,25\n3;7\n4;-19\n';
const utf16 = (text: string) => Buffer.from(text, 'utf16le');
const latin1 = (text: string) => Buffer.from(text, 'latin1');

async function read(content: string | Buffer, options: ColumnOptions = {}, pieceSize = Infinity) {
  const bytes = Buffer.from(content);
  const pieces = [];
  for (let i = 0; i < bytes.length; i += pieceSize) pieces.push(bytes.subarray(i, i + pieceSize));
  const { values, ...rest } = await readColumn(pieces, options, WORDING);
  return { values: Array.from(values), ...rest };
}

test.each<[string, string | Buffer, ColumnOptions?]>([
  ['a plain list', LIST],
  ['a list on one line', '12.5, 1340.25, 7, -19'],
  ['a list on one line, with spaces', '12.5 1340.25 7 -19\n'],
  ['a table', TABLE],
  ['a table with no heading', TABLE.replace(/.*\n/, '')],
  ['a column by its number', TABLE, { column: '2' }],
  ['a column in another case', TABLE, { column: ' LATENCY' }],
  ['a column without its unit', TABLE.replace('Latency', 'Latency (ms)'), { column: 'latency' }],
  ['a mark and CRLF', `\uFEFF${TABLE.replaceAll('\n', '\r\n')}`, { column: 'latency' }],
  ['CR', TABLE.replaceAll('\n', '\r')],
  ['UTF-16', utf16(`\uFEFF${TABLE}`)],
  ['big-endian UTF-16 with no mark', utf16(TABLE).swap16()],
  ['Windows-1252', latin1(GERMAN.replace('Latenz', 'Höhe')), { column: 'höhe' }],
  ['Windows-1251', latin1(GERMAN.replace('Latenz', '\xc2\xf0\xe5\xec\xff')), { column: 'время' }],
  ['decomposed accents', GERMAN.replace('Latenz', 'Ho\u0308he'), { column: 'Höhe' }],
  ['decimal commas and thousands points', GERMAN, { column: 'Latenz' }],
  ['decimal commas in one column', 'ms\n12,5\n1340,25\n7,0\n-19,0\n'],
  ['decimal commas with no heading', '12,5\n1340,25\n7\n-19\n'],
  ['decimal commas, as told', '12,5\n1340,25\n7,0\n-19,0\n', { decimal: 'comma' }],
  ['decimal commas below a name with a comma', 'Latency, ms\n12,5\n1340,25\n7\n-19\n'],
  ['decimal commas in quotes', 'route,ms\na,"12,5"\nb,"1 340,25"\nc,7\nd,-19\n'],
  ['decimal commas beside an empty column', '12,5;\n1340,25;\n7,0;\n-19,0;\n'],
  ['thousands commas in one column', 'ms\n12.5\n1,340.25\n7\n−19\n'],
  ['thousands spaces in one column', 'Response time\n12.5\n1 340.25\n7\n-19\n'],
  ['thousands apostrophes', "a\t12.5\nb\t1'340.25\nc\t7\nd\t-19\n"],
  ['digits of full width', LIST.replace('12.5', '１２．５')],
  ['a sep= line', 'sep=:\nroute:ms\na:12.5\nb:1340.25\nc:7\nd:-19\n'],
  ['spaces round quotes', 'route , ms\n "/a" , "12.5" \n "/b, c" , 1340.25\nc, 7\nd, -19'],
  ['aligned columns', 'route     ms\n/a      12.5\n/b   1340.25\n/c         7\n/d       -19\n'],
  ['a Markdown table', '```\n| route | ms |\n|---|---|\n| a | 12.5 |\n| b | 1340.25 |\n| c | 7 |\n| d | -19 |\n```\n'],
  ['semicolons within text', 'agent,ms\nX; 5; y,12.5\nX; 6; y,1340.25\nX; 7; y,7\nX; 8; y,-19\n'],
  ['cells of several lines', 'note,"Latency\n(ms)"\n"a\n1,2",12.5\nb,1340.25\nc,7\nd,-19\n', { column: 'latency' }],
  ['a title', `"Fast" routes, March 2024\n\n${TABLE}`],
  ['a title over one column', `Export of 2024-03-01\nlatency\n${LIST}`],
  ['comments', `# Rows, 4\n# a,"b\n${TABLE.replace('\n', '\n# in ms\n')}`],
  ['a heading in a comment', '# id ms\n1 12.5\n2 1340.25\n3 7\n4 -19\n', { column: 'ms' }],
  ['details of the export', 'Rows,4,\nBy,me,\nid,ms,ok\n1,12.5,y\n2,1340.25,y\n3,7,y\n4,-19,y\n', { column: 'ms' }],
  ['a row of units', TABLE.replace('\n', '\ntext,milliseconds\n')],
  ['a dash for no unit', TABLE.replace('\n', '\n,-\n')],
  ['a closing Ctrl-Z', `${LIST}\x1a`],
  ['a unit below one name', `latency\n(ms)\n${LIST}`, { column: 'latency' }],
  ['years for names', 'land,2023,2024\na,1,12.5\nb,2,1340.25\nc,3,7\nd,4,-19\n', { column: '3' }],
  ['a number for a name', 'run,50,95\na,1,12.5\nb,2,1340.25\nc,3,7\nd,4,-19\n', { column: '95' }],
  ['tags that start as comments do', 'room,ms\n#a,12.5\n#b,1340.25\n#c,7\n#d,-19\n'],
  ['a title of one word', `Report\nwidget\n${LIST}`],
  ['any word above a plain name', `Acme\nLatency\n${LIST}`],
  ['any word above a name with its unit', `Acme\nSag (mm)\n${LIST}`],
  ['a title, a name and a unit', `Messung\nLatenz\nMillisekunden\n${LIST}`],
  ['a title with brackets', `Results (March)\nwidget\n${LIST}`],
  ['a year for a title', `2024\nlatency\n${LIST}`],
  ['a title that starts with a number', `2024 Q1\nlatency\n${LIST}`],
  ['a title that is the name too', `Latency\nRate,100\n${TABLE}`, { column: 'latency' }],
  ['details in words', `Operator,Smith\nDate,2024-03-01\n${TABLE.replace('Latency', 'sag')}`],
  ['details as wide as the table', `Rate,100,Hz\nGain,2,dB\n${TABLE}`, { column: 'latency' }],
  ...['mmHg', '1/s', '10^3/uL', 'deg C', 'cm-1', '[1/min]', 'Sekunden'].map((unit): [string, string] => [
    `the unit ${unit}`,
    `sag\n${unit}\n${LIST}`,
  ]),
  ['any unit in a row with no label', TABLE.replace('\n', '\n,furlongs\n')],
  ['a column called #', '#,ms\n1,12.5\n2,1340.25\n3,7\n4,-19\n', { column: 'ms' }],
  ["pandas' index", ',ms\n0,12.5\n1,1340.25\n2,7.0\n5,-19.0\n'],
  ["pandas' index and heading 0", ',0\n0,12.5\n1,1340.25\n2,7.0\n3,-19.0\n'],
  ["pandas' heading 0, as told", `0\n${LIST}`, { column: '0' }],
  ["R's write.csv2", '"";"x"\n"1";12,5\n"2";1340,25\n"3";7\n"4";-19\n'],
  ["R's write.table", '"x" "y"\n"1" 12.5 1\n"2" 1340.25 1\n"3" 7 1\n"4" -19 1\n', { column: 'x' }],
  ['labels that start with digits', 'day,ms\n1 Jan,12.5\n2 Jan,1340.25\n3 Jan,7\n4 Jan,-19\n'],
  ['blank rows', `\n\n${TABLE.replace('/é', ' \n,\n/é')},,\n\n`],
])('reads %s, however it arrives', async (_, content, options) => {
  for (const pieceSize of [Infinity, 1]) {
    expect(await read(content, options, pieceSize)).toMatchObject({ values: VALUES, notes: [] });
  }
});

test.each<[string, ColumnOptions, number[]]>([
  ['1.340\n2.500\n', {}, [1.34, 2.5]],
  ['ms\n1,340\n2,500\n', { decimal: 'point' }, [1340, 2500]],
  ['ms\n1,340\n2,500\n', { decimal: 'comma' }, [1.34, 2.5]],
  ['1,340\n2,500\n', { decimal: 'point' }, [1340, 2500]],
  ['1,340\n2,500\n', { column: '2' }, [340, 500]],
  ['ms\n1,340\n2,5\n', {}, [1.34, 2.5]],
  ['ms\n1,340\n2.5\n', {}, [1340, 2.5]],
  ['ms\n1,340\n12,34,567\n', {}, [1340, 1234567]],
  ['a;b\n1.340;0,5\n', { column: 'a' }, [1340]],
  ['a,b\n1,2\n3\n4,5\n', { column: 'a' }, [1, 3, 4]],
  ['a\tb\n1.340\t0,5\n', { column: 'a' }, [1340]],
  ['a,ms\nx,1\nmax,5\n', {}, [1, 5]],
  ['0\n1.5\n2\n9\n', {}, [0, 1.5, 2, 9]],
  ['a,ms\nx,1\nSocial media,5\n', {}, [1, 5]],
  ['1\n2\n3\n', {}, [1, 2, 3]],
])('settles %j with %j', async (content, options, values) => {
  expect(await read(content, options)).toMatchObject({ values, notes: [] });
});

test.each<[string, number[], string]>([
  ['ms\nNA\n1\nn/a\n2\n', [1, 2], 'Skipped 2 cells that are empty or NA, the first on line 2.'],
  ['a,ms\nx,\ny,1\n', [1], 'Skipped 1 cell that is empty or NA, on line 2.'],
  ['a,ms\nx,1\ny,2\nTotal,3\nAverage,1.5\n', [1, 2], 'Skipped rows of totals, on lines 4, 5.'],
  ['a,ms\nGrand total:,3\nx,1\ny,2\n', [1, 2], 'Skipped a row of totals, on line 2.'],
  ['a,ms\nx,1\nx,2\nx Total,3\ny,5\n', [1, 2, 5], 'Skipped a row of totals, on line 4.'],
  ['a,ms\nx,1\ny,2\nz,4\n,7\n', [1, 2, 4], 'Skipped a row of totals, on line 5.'],
  ['a,ms\nx,1\ny,2\n,3\n', [1, 2], 'Skipped a row of totals, on line 4.'],
  ['a,ms\nShell,1\nTotal,9\nBP,2\n', [1, 9, 2], 'Kept line 3 as data'],
  ['1\n2\n4\n7\n', [1, 2, 4, 7], 'Kept line 4 as data, though it is the sum'],
  ['a,ms\nx,1\ny,2\nRazem,3\nMin,1\nSD,0.7\n', [1, 2], 'Skipped rows of totals, on lines 4, 5, 6.'],
  ['a,ms\nx,1\ny,2\nz,6\n,9\n,3\n', [1, 2, 6], 'Skipped rows of totals, on lines 5, 6.'],
  ['a,ms\n,9\nx,1\ny,2\nz,6\n', [1, 2, 6], 'Skipped a row of totals, on line 2.'],
  ['a,ms\nx,1\nx,2\n,3\ny,5\ny,6\n,11\n', [1, 2, 5, 6], 'Skipped rows of totals, on lines 4, 7.'],
  ['a,ms\nx,1\ny,2\nz,6\n,3\n', [1, 2, 6, 3], 'Kept line 5 as data'],
  ['ms\n9\n1\n2\n6\n', [9, 1, 2, 6], 'Kept line 2 as data'],
  ['ms\n1\n2\n6\n9\n3\n', [1, 2, 6, 9, 3], 'Kept lines 5, 6 as data'],
  ['0\n1.5\n2.5\n7.25\n', [0, 1.5, 2.5, 7.25], 'Kept line 1 as data. If it is a heading'],
  ['land,2024\nx,1\ny,5\n', [2024, 1, 5], 'Kept line 1 as data. If it is a heading'],
  ['ms\n1\n#NV\n<NA>\n', [1], 'Skipped 2 cells'],
  ['Rows,2\n\na,ms\nx,1\ny,5\n', [1, 5], 'Took line 3 for the heading'],
])('says what it skips or doubts in %j', async (content, values, note) => {
  expect(await read(content)).toMatchObject({ values, notes: [expect.stringContaining(note)] });
});

test.each<[string, RegExp, ColumnOptions?]>([
  ['', /no column of numbers/],
  ['route,ms\n', /no column of numbers/],
  ['a,b\n1,2\n3,4\n', /2 columns .* 1 "a", 2 "b"\. Choose one with --column/],
  ['id,cost\n1,$5\n2,$6\n', /Choose one with --column/],
  ['cost\n5 ms\n6 ms\n', /line 2 .*units/],
  ['1,340\n', /line 1 .*comma in "1,340".*--decimal/],
  ['A title\n\n1,2\n3,4\n', /line 3 .*comma in "1,2"/],
  ['1 340\n2 500\n', /line 1 .*space in "1 340"/],
  ['ms\n1,340\n950\n', /line 2 .*may be 1340 or 1.34.*--decimal/],
  ['a;ms\nx;1.340\n', /line 2 .*may be 1.34 or 1340/],
  ['a;ms\nx;1.5\ny;2,5\n', /line 3 .*"1.5" on line 2/],
  ['ms\n1\nslow\n3\n', /line 3 .*"slow" is not a number/],
  ['ms\nslow\n1\n3\n', /line 2 .*"slow" is not a number/],
  ['a,ms\nx,slow\ny,3\n', /line 2 .*"slow"/],
  ['a,ms\nx,slow\ny,3\n', /line 2 .*"slow"/, { column: 'ms' }],
  ['a,ms\nx,bad\ny,3\n', /line 2 /],
  ['a,ms\nx,ND\ny,3\n', /line 2 /],
  ['a,ms\n,timeout\ny,3\n', /line 2 /],
  ['a,ms\n\nx,timeout\ny,3\n', /line 3 /],
  ['Response time\ntwelve\n3\n', /line 2 /],
  ['result\ntwelve\n3\n', /line 2 /],
  ['a,ms,ok\nx,1\ny,slow,y\nz,3,y\n', /line 3 /],
  ['a\tms\nx\t12.500\ny\t950\n', /may be 12.5 or 12500/],
  ...['(19)', '$5', 'n/a?', 'no value'].map((cell): [string, RegExp] => [`ms\n${cell}\n3\n`, /line 2 /]),
  ['a,5\nb,6\nc,twelve,why\nd,7\n', /line 3 /],
  ['a,ms\nx,-\ny,3\n', /line 2 /],
  ['ms\n?\n3\n', /line 2 /],
  ['a,ms\nx,about 1.5\ny,3\n', /line 2 /],
  ['a;ms\nx;12,5\ny;~3,5\n', /line 3 /],
  ['12.5x\n3\n', /line 1 .*"12.5x"/],
  ['O.5\n3\n', /line 1 /],
  ['ms\nNaN\n3\n', /line 2 /],
  ['ms\n#DIV/0!\n3\n', /line 2 /],
  ['ms\n1\ninf\n', /line 3 /],
  ['ms\n1\n1e999\n', /line 3 /],
  ['a,ms\nx,1\n# x,2\ny,3\n', /line 3 .*comment/],
  ['a,ms\nx,1.5\ny,1,340.5\nz,2\n', /line 3 .*3 cells, and the heading has 2/],
  ['a,ms\nw,1\n"x,2\ny,3\n"z",4\n', /line 3 .*quote/],
  ['a,ms\nw,1\n"x,2\ny,3\n', /line 3 .*quote/],
  ['a,ms\n"x\ny",1\nz,oops\n', /line 4 /],
  ['PK\x03\x04\x14\0\0\0\x08\0 and so on', /line 1 .*not text/],
  [TABLE, /no column "latncy".*Did you mean "Latency"/, { column: 'latncy' }],
  [TABLE, /no column "3"/, { column: '3' }],
  [TABLE, /line 2 .*"\/a"/, { column: 'route' }],
  ['ms,MS\n1,2\n', /Columns 1 and 2/, { column: 'Ms' }],
])('refuses %j', async (content, message, options) => {
  await expect(read(content, options)).rejects.toThrow(message);
});

test('what only shows far down a file is still found', async () => {
  const rows = 'x,"1,340",\n'.repeat(3000);
  expect((await read(`a,ms,b\n${rows}x,2.5,\n`, {}, 999)).values.slice(-2)).toEqual([1340, 2.5]);
  await expect(read(`a,ms,b\n${rows}x,slow,\n`, {}, 999)).rejects.toThrow('line 3002 ');
  await expect(read(`a,ms,b\n${rows}x,2.5,7\n`, {}, 999)).rejects.toThrow('--column');
});

test('a list on one line may be longer than a call has room for arguments', async () => {
  expect((await read('1,2,'.repeat(7e4))).values).toHaveLength(14e4);
});
