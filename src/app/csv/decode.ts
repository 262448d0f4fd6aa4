// Bytes to text, in whatever encoding they were saved.

/** A file's bytes. */
export type Input = AsyncIterable<Uint8Array> | Iterable<Uint8Array>;

/** The code page of Western Windows. Digits and separators are the same in the others, so only names can suffer. */
const FALLBACK = 'windows-1252';
/** Windows's code pages for the other scripts. */
const CODE_PAGES = [
  ...[1250, 1251, 1253, 1254, 1255, 1256, 1257, 1258, 874].map((number) => `windows-${number}`),
  ...['shift_jis', 'gbk', 'big5', 'euc-kr'],
];

/** Digits and line ends are ASCII, so UTF-16 shows by its zero bytes even without its mark. */
function utf16Of(head: Uint8Array): string | undefined {
  if (head[0] === 0xff && head[1] === 0xfe) return 'utf-16le';
  if (head[0] === 0xfe && head[1] === 0xff) return 'utf-16be';
  const zeros = [0, 0];
  head.forEach((byte, i) => (zeros[i % 2] += +(byte === 0)));
  if (Math.max(...zeros) <= head.length / 4) return undefined;
  return zeros[1] > zeros[0] ? 'utf-16le' : 'utf-16be';
}

/** Decodes the next bytes of a stream. With none, the stream has ended. */
type Decoder = (bytes?: Uint8Array) => string;

function decoderFor(head: Uint8Array): Decoder {
  const utf16 = utf16Of(head);
  let decoder = new TextDecoder(utf16 ?? 'utf-8', { fatal: !utf16 });
  return (bytes) => {
    try {
      return decoder.decode(bytes, { stream: bytes !== undefined });
    } catch {
      decoder = new TextDecoder(FALLBACK);
      // A character that the end of the input cuts short must not vanish.
      return bytes ? decoder.decode(bytes, { stream: true }) : '\uFFFD';
    }
  };
}

/** The text of a byte stream, as it arrives. What is neither UTF-16 nor valid UTF-8 is taken for a code page. */
export async function* decode(input: Input): AsyncGenerator<string> {
  let decoder: Decoder | undefined;
  let head: Uint8Array = new Uint8Array();
  for await (const bytes of input) {
    if (decoder) yield decoder(bytes);
    else if ((head = head.length > 0 ? Uint8Array.from([...head, ...bytes]) : bytes).length >= 2) {
      yield (decoder = decoderFor(head))(head);
    }
  }
  yield decoder ? decoder() : new TextDecoder().decode(head);
}

/** What `text` may have been, if it was saved in another code page than the one that `decode` took it for. */
export function otherReadings(text: string): string[] {
  const everyByte = Uint8Array.from({ length: 256 }, (_, byte) => byte);
  const characters = new TextDecoder(FALLBACK).decode(everyByte, { stream: true });
  const bytes = Array.from(text, (character) => characters.indexOf(character));
  if (bytes.includes(-1) || bytes.every((byte) => byte < 0x80)) return [];
  return CODE_PAGES.map((page) => new TextDecoder(page).decode(Uint8Array.from(bytes)));
}
