// What a column holds. It is numeric only if every number prints again as it was typed.
import type { Value } from '../engine/protocol';
import {
  BLOB,
  type Cell,
  INFINITY,
  INTEGER,
  looksLikeValue,
  MISSING,
  realText,
  shown,
} from './cells';

/** Numbers that would not print as typed, such as 0.50, 1,000 and +3. */
const OTHER_NUMBER = /^[-+−]?(?:\d*[.,]\d+|[\d.]+e[-+]?\d+|\d{1,3}(?:[,.'\s]\d{3})+)$|^[+−]\d+$/i;
/** What a spreadsheet makes of a window, of long digits, or of a cell that starts with a sign. */
const DAMAGE =
  /^(?:\d{4}-\d\d-\d\d|\d\d?\/\d\d?\/\d{2,4}|\d\d?[-. ]+[A-Za-z]{3}(?:-\d+)?|-?\d(?:[.,]\d+)?E\+\d\d+|#[A-Z/0]+[!?])$/;

type Kind =
  'null' | 'literal' | 'blob' | 'integer' | 'huge' | 'real' | 'infinity' | 'missing' | 'text';
const NUMBERS: Kind[] = ['integer', 'huge', 'real'];

function kindOf({ text, isLiteral }: Cell): Kind {
  if (isLiteral) return 'literal';
  if (!text) return 'null';
  if (INTEGER.test(text))
    return text.length <= 20 && BigInt.asIntN(64, BigInt(text)) === BigInt(text)
      ? 'integer'
      : 'huge';
  if (BLOB.test(text)) return 'blob';
  if (MISSING.test(text)) return 'missing';
  if (text === 'Inf' || text === '-Inf' || realText(Number(text)) === text) return 'real';
  return INFINITY.test(text) ? 'infinity' : 'text';
}

/** An integer past 2⁶³ stays text, as the extension prints it. */
function valueOf(text: string, kind: Kind, isNumeric: boolean): Value {
  if (kind === 'blob')
    return Uint8Array.from(text.slice(2, -1).match(/../g) ?? [], (byte) => parseInt(byte, 16));
  if (kind === 'null' || (isNumeric && kind === 'missing')) return null;
  if (isNumeric && kind === 'integer') return BigInt(text);
  if (isNumeric && (kind === 'real' || kind === 'infinity'))
    return Number(text.replace(/inf.*/i, 'Infinity'));
  return text;
}

/** The declared type of a column, and its values. */
export function settle(
  name: string,
  cells: Cell[],
  notes: string[],
): { type: string; values: Value[] } {
  const kinds = cells.map(kindOf);
  const has = (...some: Kind[]): boolean => some.some((kind) => kinds.includes(kind));
  const isMixed = cells.some((cell) => cell.isAmongNumbers);
  const readsNumbers = (cell: Cell, k: number): boolean =>
    (isMixed || cell.isNumber === true) && NUMBERS.includes(kinds[k] ?? 'null');
  const isNumeric = has(...NUMBERS) && !has('text');
  const values = cells.map((cell, k) =>
    valueOf(cell.text, kinds[k] ?? 'null', isNumeric || readsNumbers(cell, k)),
  );
  if (cells.some(readsNumbers)) return { type: '', values };

  const texts = cells.filter((_, k) => kinds[k] === 'text').map(({ text }) => text);
  const words = texts.filter((text) => !OTHER_NUMBER.test(text));
  const numbers =
    kinds.filter((kind) => NUMBERS.includes(kind)).length + texts.length - words.length;
  const damaged = texts.find((text) => DAMAGE.test(text));
  if (damaged) {
    notes.push(
      `A spreadsheet may have made ${shown(damaged)}, in column ${name}, of what was typed.`,
    );
  } else if (texts[0] && words.length <= numbers && !words.some(looksLikeValue)) {
    notes.push(`Column ${name} compares as text, so that ${shown(texts[0])} stays as typed.`);
  } else if (isNumeric && has('missing')) {
    const text = cells[kinds.indexOf('missing')]?.text ?? '';
    notes.push(`${shown(text)} among the numbers of column ${name} is NULL.`);
  }

  // Any declared type would change some of these: REAL would print 2 as 2.0.
  if (isNumeric)
    return { type: has('huge', 'real', 'infinity', 'literal') ? '' : 'INTEGER', values };
  return { type: has('blob') && !has('text', 'literal', 'missing') ? 'BLOB' : 'TEXT', values };
}
