import { expect, test } from 'vitest';

import { MAX_LINE_LENGTH } from '../../../src/app/csv/lines.js';
import { rowsOf, variates } from './shell.js';

/** It maps a uniform to its first decimal digit. */
const DIGIT = 'invert --weights 1,1,1,1,1,1,1,1,1,1';
const utf16 = (text: string) => Buffer.from(text, 'utf16le');
const byteByByte = (input: string | Buffer) => Array.from(Buffer.from(input), (byte) => Uint8Array.of(byte));

test.each([
  ['plainly', '0.25\n0.95\n'],
  ['without a last line end', '0.25\n0.95'],
  ['with a byte-order mark and CRLF', '\uFEFF0.25\r\n0.95\r\n'],
  ['with CR', '0.25\r0.95\r'],
  ['in two files, joined', '\uFEFF0.25\n\uFEFF0.95\n'],
  ['with blank lines and spaces', '\n  0.25\t\n \n\u00A00.95 \n\n'],
  ['with exponents and signs', '+2.5E-1\n.95e+00\n'],
  ['in quotes', '"0.25"\n"0.95"\n'],
  ['beside empty columns', '0.25,,\n0.95;\n'],
  ['below a heading', 'u\n0.25\n0.95\n'],
  ['below a title, comments and units', 'Run of 2024-01-02\n# seed 0.5\n\nu1\n(-)\n0.25\n0.95\n'],
  ['with decimal commas, below a heading', 'u\n0,25\n0,95\n'],
  ['in a Windows code page', Buffer.from('Größe\n0.25\n0.95\n', 'latin1')],
  ['in UTF-16', utf16('\uFEFF0.25\r\n0.95\r\n')],
  ['in big-endian UTF-16', utf16('\uFEFF0.25\r\n0.95\r\n').swap16()],
  ['in UTF-16 with no mark', utf16('0.25\n0.95')],
  ['in big-endian UTF-16 with no mark', utf16('0.25\n0.95').swap16()],
])('reads uniforms saved %s, however they arrive', async (_, input) => {
  for (const pieces of [[input], byteByByte(input)]) {
    expect(await variates(DIGIT, ...pieces)).toMatchObject({ status: 0, stdout: '2\n9\n', stderr: '' });
  }
});

test.each([
  ['half', '"half" is not a number'],
  ['nan', '"nan" is not a number'],
  ['0x0', '"0x0" is not a number'],
  ['50%', '"50%" is not a number'],
  ['0,5', 'may be a decimal mark or a separator'],
  ['0,', 'has a comma'],
  ['0.1,0.2', 'has a comma'],
  ['1.5', '"1.5" is outside [0, 1]'],
  ['-1e-9', 'outside [0, 1]'],
  ['0.1 0.2', 'it has 2 numbers, and each line must have 1'],
  ['0.5\0', 'not text'],
])('stops at %j, after writing what came before', async (line, cause) => {
  const input = `0.25\r\n\r\n${line}\r\n0.95\r\n`;
  for (const pieces of [[input], byteByByte(input)]) {
    const { status, stdout, stderr } = await variates(DIGIT, ...pieces);
    expect({ status, stdout }).toEqual({ status: 1, stdout: '2\n' });
    expect(stderr).toContain('line 3 ');
    expect(stderr).toContain(cause);
  }
});

test.each([
  'u,v\n0,0.95\n1,0.25\n',
  '0,0.95\n1,0.25\n',
  '"u", "v"\r"0", "0.95"\r1, 0.25',
  '0;0,95\n1;0,25\n',
  'sep=;\nu;v\n0;0,95;\n;;\n1;0,25;\n',
  'u\tv\n0\t0,95\n1\t0,25\n',
  '0\t\t0.95\n1 0.25\n',
  'run,u,v,note\na,0,0.95,ok\nb,1,0.25,\n',
  'u;v;run\n0;0,95;a\n1;0,25;b\n',
  'u,v\n0,"0,95"\n1,"0,25"\n',
  ',u,v\n0,0,0.95\n1,1,0.25\n',
  '"","u","v"\n"1",0,0.95\n"2",1,0.25\n',
  '"u" "v"\n"1" 0 0.95\n"2" 1 0.25\n',
  'Rows,2\nu,v\n0,0.95\n1,0.25\n',
])('reads the columns of %j', async (input) => {
  for (const pieces of [[input], byteByByte(input)]) {
    expect(await variates(DIGIT, ...pieces)).toMatchObject({ status: 0, stdout: '0 9\n9 2\n', stderr: '' });
  }
});

test('a heading settles whether 0,1 is one number or two', async () => {
  expect((await variates(DIGIT, 'u,v\n0,1\n')).stdout).toBe('0 9\n');
  expect((await variates(DIGIT, 'u\n0,15\n')).stdout).toBe('1\n');
  for (const input of ['0,1\n', '# a comment\n0,1\n', 'Two words\n\n0,1\n']) {
    expect((await variates(DIGIT, input)).stderr).toContain('may be a decimal mark or a separator');
  }
});

test.each(['0.5x', 'O.5', '0..5', '50%', '1/2', 'nan', 'NA', '0.5,x', 'x,0.5', '0.5 or so', 'x 0.5'])(
  'does not take %j for a heading',
  async (line) => {
    const { status, stdout, stderr } = await variates(DIGIT, `${line}\n0.25\n`);
    expect({ status, stdout }).toEqual({ status: 1, stdout: '' });
    expect(stderr).toContain('line 1 ');
  },
);

test.each(['u,v\n0.25,slow\n0.25,0.5\n', 'run,u\na,0.25\nTotal,0.25\n', 'run,u\na,0.25\nb,\n'])(
  'a column of labels hides no fault in %j',
  async (input) => {
    expect(await variates(DIGIT, input)).toMatchObject({ status: 1, stderr: expect.stringContaining('line 3 ') });
  },
);

test('does not take a faulty first point for a second heading', async () => {
  const { status, stderr } = await variates(DIGIT, 'u\nhalf\n0.25\n');
  expect({ status, stderr }).toEqual({ status: 1, stderr: expect.stringContaining('line 2 ') });
});

test('refuses text that no uniforms follow', async () => {
  expect(await variates(DIGIT, 'half\n')).toMatchObject({ status: 1, stderr: expect.stringContaining('line 1 ') });
});

test('refuses a line without end', async () => {
  const { stderr } = await variates(DIGIT, '0.25\n', ...Array(3).fill('0 '.repeat(MAX_LINE_LENGTH / 4)));
  expect(stderr).toContain(`line 2 of the input: it has over ${MAX_LINE_LENGTH} characters`);
});

test('keeps the points of its input, and holds them to --dimension', async () => {
  expect(rowsOf((await variates(DIGIT, '0 0.15\n1\t0.35\n')).stdout)).toEqual([
    [0, 1],
    [9, 3],
  ]);
  expect((await variates(`${DIGIT} --dimension 3`, '0 0.15\n')).stderr).toContain('each line must have 3');
});

test.each([
  ['', ''],
  ['1', '9\n'],
  ['1 000', '9 0\n'],
])('reads the very short input %j', async (input, stdout) => {
  expect(await variates(DIGIT, input)).toMatchObject({ status: 0, stdout });
});
