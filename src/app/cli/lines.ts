/** Room for one point of Sobol's 21,201 dimensions at full precision. It bounds the memory that a stream can take. */
export const MAX_LINE_LENGTH = 2 ** 20;

/** The encoding that a text's first two bytes imply. Numbers are ASCII, so UTF-16 shows even without its mark. */
function encodingOf([first, second]: Uint8Array): string {
  if ((first === 0xff && second === 0xfe) || (first !== 0 && second === 0)) return 'utf-16le';
  if ((first === 0xfe && second === 0xff) || (first === 0 && second !== 0)) return 'utf-16be';
  return 'utf-8';
}

async function* decode(input: AsyncIterable<Uint8Array>): AsyncGenerator<string> {
  let decoder: TextDecoder | undefined;
  let head = Buffer.alloc(0);
  for await (const bytes of input) {
    if (decoder) {
      yield decoder.decode(bytes, { stream: true });
    } else if ((head = Buffer.concat([head, bytes])).length >= 2) {
      decoder = new TextDecoder(encodingOf(head));
      yield decoder.decode(head, { stream: true });
    }
  }
  yield decoder ? decoder.decode() : head.toString();
}

/**
 * The lines of a byte stream, in batches as they arrive. A line ends with LF, CRLF or CR. One that outgrows
 * `MAX_LINE_LENGTH` is handed over unfinished, for the caller to refuse.
 */
export async function* readLines(input: AsyncIterable<Uint8Array>): AsyncGenerator<string[]> {
  let unfinished = '';
  let afterReturn = false;
  for await (const text of decode(input)) {
    if (text === '') continue;
    const lines = text.slice(afterReturn && text.startsWith('\n') ? 1 : 0).split(/\r\n?|\n/);
    afterReturn = text.endsWith('\r');
    lines[0] = unfinished + lines[0];
    if (lines[0].length > MAX_LINE_LENGTH) return yield [lines[0]];
    unfinished = lines.pop() ?? '';
    yield lines;
  }
  if (unfinished !== '') yield [unfinished];
}
