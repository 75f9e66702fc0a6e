// Writes a table so that the page and the command read it back equal.
import { textOf } from '../engine/cell';
import type { Cell, Table } from '../engine/protocol';
import {
  escaped,
  guarded,
  INTEGER,
  isBeyondQuotes,
  isLiteral,
  PLAIN_WORD,
  realText,
  SAMPLE_LINES,
  wouldBeCut,
  wouldBeMisread,
} from './cells';

function quoted(text: string): string {
  return `"${text.replaceAll('"', '""')}"`;
}

function field(plain: string, isAlone: boolean, name?: string): string {
  const text = guarded(plain);
  return wouldBeCut(text, isAlone) || wouldBeMisread(text, name) ? quoted(text) : text;
}

function isNumber(cell: Cell): boolean {
  return typeof cell !== 'string' && cell !== null && !(cell instanceof Uint8Array);
}

/** How many rows a reader sees, to learn whether quotes are telling. */
function sampledRows({ columns, rows }: Table): number {
  let lines = 0;
  const beyond = [columns, ...rows.slice(0, SAMPLE_LINES)].findIndex((row) => {
    lines += row
      .filter((cell) => typeof cell === 'string')
      .join()
      .split(/[\r\n]/).length;
    return lines > SAMPLE_LINES;
  });
  return beyond < 0 ? rows.length : Math.max(beyond - 1, 0);
}

/** A word would make the numbers of its column text. So it gets quotes, or else they get escapes. */
function columnOf(cells: Cell[], name: string, isAlone: boolean, sampled: number): string[] {
  const isWord = (cell: Cell): cell is string =>
    typeof cell === 'string' &&
    guarded(cell) === cell &&
    !INTEGER.test(cell) &&
    !isBeyondQuotes(cell) &&
    !isLiteral(cell, name, isAlone);
  const isPlainWord = (cell: Cell): cell is string => isWord(cell) && PLAIN_WORD.test(cell);
  const isMixed = cells.slice(0, sampled).some(isNumber) && cells.some(isPlainWord);
  const escapesNumbers = !isMixed && cells.some(isWord);
  return cells.map((cell) => {
    if (typeof cell === 'string') {
      if (isBeyondQuotes(cell)) return quoted(escaped(cell));
      return isMixed && isPlainWord(cell) ? quoted(cell) : field(cell, isAlone, name);
    }
    const isReal = typeof cell === 'object' && cell !== null && 'real' in cell;
    const text = isReal ? realText(cell.value) : textOf(cell);
    return escapesNumbers && isNumber(cell) ? `=N(${text})` : text;
  });
}

export function writeCsv(table: Table): string {
  const { columns, rows } = table;
  const isAlone = columns.length === 1;
  const sampled = sampledRows(table);
  const fields = columns.map((name, k) =>
    columnOf(
      rows.map((row) => row[k] ?? null),
      guarded(name),
      isAlone,
      sampled,
    ),
  );
  const lines = rows.map((_, k) => {
    const line = fields.map((column) => column[k]).join();
    // Quotes set a row of NULLs apart from an empty one, so an empty text there takes an escape.
    if (/^,*$/.test(line)) return `""${line}`;
    return /^"",*$/.test(line) ? quoted(escaped('')) + line.slice(2) : line;
  });
  const text = `${[columns.map((name) => field(name, isAlone)).join(), ...lines].join('\r\n')}\r\n`;
  // Without the byte-order mark, Excel misreads all but ASCII.
  return /[\u0080-\uffff]/.test(text) ? `\ufeff${text}` : text;
}
