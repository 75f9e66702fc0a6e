// From text to rows. CSV libraries neither keep [2,1,3] whole nor tell which cells were in quotes.
import {
  type Cell,
  isLiteral,
  isNumberText,
  marked,
  PLAIN_WORD,
  type Row,
  wouldBeCut,
} from './cells';

/** A cell as it stands in the file. */
interface Field {
  text: string;
  isQuoted: boolean;
}

export interface Line {
  line: number;
  lastLine: number;
  fields: Field[];
}

const CLOSERS: Record<string, string> = { '[': ']', '(': ')', '{': '}' };

/** The first separator outside brackets; or the very first, if they do not match. */
function endOfBareField(text: string, start: number, separator: string): number {
  const expected: string[] = [];
  let first = Infinity;
  let at = start;
  for (; at < text.length && text[at] !== '\n' && text[at] !== '\r'; at++) {
    const mark = text.charAt(at);
    const closer = CLOSERS[mark];
    if (mark === separator) {
      if (expected.length === 0) return at;
      first = Math.min(first, at);
    } else if (closer) expected.push(closer);
    else if (mark === expected.at(-1)) expected.pop();
  }
  return expected.length > 0 ? Math.min(first, at) : at;
}

function afterSpaces(text: string, start: number, separator: string): number {
  let at = start;
  while (text[at] !== separator && /[^\S\r\n]/.test(text.charAt(at))) at++;
  return at;
}

/** The field at `start`, and where it ends; or nothing, if it is not wholly in quotes. */
function quotedField(text: string, start: number, separator: string): [Field, number] | undefined {
  const open = afterSpaces(text, start, separator);
  if (text[open] !== '"') return undefined;
  let close = text.indexOf('"', open + 1);
  while (close >= 0 && text[close + 1] === '"') close = text.indexOf('"', close + 2);
  const end = afterSpaces(text, close + 1, separator);
  if (close < 0 || !`${separator}\r\n`.includes(text.charAt(end))) return undefined;
  return [{ text: text.slice(open + 1, close).replaceAll('""', '"'), isQuoted: true }, end];
}

/** The lines that are not blank. Throws at a quote that is not closed. */
export function* split(text: string, separator: string): Generator<Line> {
  for (let at = 0, line = 1; at < text.length; at++, line++) {
    const fields: Field[] = [];
    const firstLine = line;
    for (; ; at++) {
      const quoted = quotedField(text, at, separator);
      const end = quoted?.[1] ?? endOfBareField(text, at, separator);
      const field = quoted?.[0] ?? { text: text.slice(at, end), isQuoted: false };
      if (quoted) line += field.text.match(/\r\n?|\n/g)?.length ?? 0;
      else if (/^\s*"/.test(field.text) && field.text.split('"').length % 2 === 0)
        throw new Error(`line ${firstLine}: a double quote opens a cell, and none closes it`);
      if (quoted || field.text || separator !== ' ') fields.push(field);
      at = end;
      if (text[at] !== separator) break;
    }
    if (text.startsWith('\r\n', at)) at++;
    if (fields.length > 1 || fields[0]?.isQuoted || fields[0]?.text.trim())
      yield { line: firstLine, lastLine: line, fields };
  }
}

/**
 * Many programs pad their cells or quote them all. In any other file quotes are *telling*: they mark
 * as text what would be misread. Returns that file's first line, which names the columns.
 */
export function namesIfQuotesTell(sample: Line[]): string[] | undefined {
  const names = sample[0]?.fields.map(({ text }) => text) ?? [];
  const isAlone = names.length === 1;
  const hasNumber = (k: number): boolean =>
    sample.slice(1).some(({ fields }) => {
      const field = fields[k];
      return field && !field.isQuoted && isNumberText(field.text);
    });
  const hasCause = (text: string, row: number, k: number): boolean =>
    wouldBeCut(text, isAlone) ||
    isLiteral(text, row ? names[k] : undefined, isAlone) ||
    (row > 0 && PLAIN_WORD.test(text) && hasNumber(k));
  const tell = sample.every(({ fields }, row) =>
    fields.every(({ text, isQuoted }, k) =>
      isQuoted ? hasCause(text, row, k) : text === text.trim(),
    ),
  );
  return tell ? names : undefined;
}

function told(text: string, names: string[], k: number): Cell {
  if (isLiteral(text, names[k], names.length === 1)) return { text, isLiteral: true };
  return { text: text.trim(), isAmongNumbers: PLAIN_WORD.test(text) };
}

export function isEmpty({ text, isLiteral }: Cell): boolean {
  return !text && !isLiteral;
}

/** Leaves out empty rows, but for `"",,`, which is how a row of NULLs is written. */
export function rowsOf(lines: Iterable<Line>, names?: string[]): Row[] {
  const rows: Row[] = [];
  for (const { line, lastLine, fields } of lines) {
    const isNull =
      names && fields.every(({ text, isQuoted }, k) => !text && isQuoted === (k === 0));
    const cells = fields.map(({ text, isQuoted }, k) =>
      marked(names && isQuoted && !isNull ? told(text, names, k) : { text: text.trim() }),
    );
    if (!cells.every(isEmpty) || (isNull && cells.length === names.length))
      rows.push({ line, lastLine, cells });
  }
  return rows;
}
