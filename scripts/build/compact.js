// Makes code quicker for Node to load, and leaves its stack traces readable.
import { RolldownMagicString } from 'rolldown';
import { minifySync, Visitor } from 'rolldown/utils';

const shorten = {
  name: 'shorten',
  renderChunk(code, { fileName }, { format }) {
    const { errors, ...result } = minifySync(fileName, code, {
      module: format === 'es',
      // Compressing rewrites expressions that were tuned for V8, and slows direct draws by up to 40%.
      compress: false,
      mangle: { toplevel: true, keepNames: true },
      // Node need not decode ASCII.
      codegen: { asciiOnly: true },
      sourcemap: true,
    });
    if (errors.length > 0) this.error(errors[0].message);
    return result;
  },
};

/** Node prints the whole line that an uncaught error came from, so each `throw` and top-level statement starts one. */
const breakLines = {
  name: 'break-lines',
  renderChunk(code) {
    const text = new RolldownMagicString(code);
    const breakBefore = ({ start }) => text.appendLeft(start, '\n');
    new Visitor({
      Program: ({ body }) => body.slice(1).forEach(breakBefore),
      ThrowStatement: breakBefore,
    }).visit(this.parse(code));
    return { code: text.toString(), map: text.generateMap({ hires: 'boundary' }).toString() };
  },
};

export const compact = [shorten, breakLines];
