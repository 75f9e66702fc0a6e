// What the text of a cell looks like. The reader and the writer share these tests, and so does the
// command: docs/data.md has the rules, and tests/data/files holds both programs to them.

export interface Cell {
  text: string;
  /** Quotes, an apostrophe or an escape say that it is text, whatever it looks like. */
  isLiteral?: boolean;
  /** An escape says that it is a number, whatever its column holds. */
  isNumber?: boolean;
  /** It is a plain word in quotes, which say that the bare numbers of its column are numbers. */
  isAmongNumbers?: boolean;
}

/** `line` and `lastLine` differ if a cell holds a line break. */
export interface Row {
  line: number;
  lastLine: number;
  cells: Cell[];
}

/** The lines from which the separator and the header are found. */
export const SAMPLE_LINES = 100;

export const BLOB = /^x'(?:[\da-f]{2})*'$/i;
export const INFINITY = /^[-+]?inf(?:inity)?$/i;
export const MISSING = /^(?:na|#?n\/a|nan|null|none|[-?–—])$/i;
/** A code fence, or the rule under the header of a Markdown table. */
export const DECORATION = /^(?:```\w*|:?-{3,}:?|)$/;

export const PLAIN_WORD = /^[A-Za-z<>][-\w~*^/.:+=]*$/;
export const INTEGER = /^(?:0|-?[1-9]\d*)$/;

/** What quotes cannot say takes an escape, which is a spreadsheet's formula too: =N(12) or ="text". */
const ESCAPE = /^=(?:"([^"]*)"|N\((-?(?:\d+(?:\.\d+)?(?:e[-+]\d+)?|Inf))\))$/;
const NUMBER = /^-?(?:0|[1-9]\d{0,18})(?:\.\d+)?(?:e[-+]\d+)?$/;
const STARTS_A_FORMULA = /^'*(?:\s*[=+\-@]|[\t\r])/;

/** How groups, elements, roots and sets begin, in their usual spellings. */
const VALUES = [
  /^[-+−]?\d(?:[-+\d\s.,;:/eE|]|\u0304|\u0305)*$|^[-\d\s]*\\(?:bar|overline)\W*\d/,
  /^(?:[[({]\W*(?:s_?)?\d|\[\]|\(\)|\{\}|∅)/,
  /^(?:\$?s_?[[{]?\d[-\d\s*^_{}[\]()$s]*$|[W$]\.\d|W\([\d)]|Id\()/,
  /^(?:(?:Permutation|Cycles|U?Int\d+)[[({]|(?:\d+\*?)?(?:\\?alpha[[_]\{?|α_?)\d)/,
  /^(?:[A-FHSUÃ]~?_?\d+|G~?_?2|I_?2\(\w+\))(?:[x:~].*)?$/,
  /^(?:\[['"][A-I]['"],|\\(?:wide)?tilde\{[A-G]|triangle\()/,
];

/** Subscripts count as digits. */
export function looksLikeValue(text: string): boolean {
  const plain = text.normalize('NFKC');
  return VALUES.some((pattern) => pattern.test(plain));
}

export function isNumberText(text: string): boolean {
  return NUMBER.test(text) || INFINITY.test(text);
}

function passesForNumber(text: string): boolean {
  return isNumberText(text) || MISSING.test(text);
}

/** Whether it needs quotes to stay one cell. In a lone column even a space may pass for a separator. */
export function wouldBeCut(text: string, isAlone: boolean): boolean {
  const count = (mark: string): number => text.split(mark).length;
  const isOpen = count('[') > count(']') || count('(') > count(')') || count('{') > count('}');
  return /[,;|\t"\r\n]/.test(text) || isOpen || (isAlone && text.includes(' '));
}

/** Whether it needs quotes to come back as the same text, under a column of this name. */
export function wouldBeMisread(text: string, name?: string): boolean {
  const isMarked = BLOB.test(text) || DECORATION.test(text) || passesForNumber(text);
  return isMarked || text === name || text !== text.trim();
}

/** A spreadsheet quotes a window for its commas, along with any space that was typed. */
function isPaddedWindow(text: string): boolean {
  return text !== text.trim() && text.includes(',') && looksLikeValue(text.trim());
}

/** Whether quotes around it would say that it is text, just as it stands. */
export function isLiteral(text: string, name: string | undefined, isAlone: boolean): boolean {
  if (!wouldBeCut(text, isAlone)) return wouldBeMisread(text, name);
  return text !== text.trim() && !isPaddedWindow(text);
}

/** Reading drops or changes most control characters, and the line ends that the file has. */
export function isBeyondQuotes(text: string): boolean {
  return /[^\t-\r\u0020-\uffff]|\r\n|[\u0085\ufeff]/.test(text) || isPaddedWindow(text);
}

/** It has no quote inside, so that a spreadsheet finds nothing to run. */
export function escaped(text: string): string {
  const code = (mark: string): string => `\\u${mark.charCodeAt(0).toString(16).padStart(4, '0')}`;
  return `="${text.replace(/[^\u0020-\uffff]|["\\\u0085\ufeff]/g, code)}"`;
}

/** A spreadsheet runs text that starts like a formula. An apostrophe in front keeps it text. */
export function guarded(text: string): string {
  return STARTS_A_FORMULA.test(text) && !/^-\d+$/.test(text) ? `'${text}` : text;
}

/** Takes off what an escape or an apostrophe has put before a cell. */
export function marked(cell: Cell): Cell {
  const [, coded, number] = ESCAPE.exec(cell.text) ?? [];
  if (coded !== undefined) {
    const mark = (_: string, code: string): string => String.fromCharCode(parseInt(code, 16));
    return { text: coded.replace(/\\u(00\d[\da-f]|feff)/g, mark), isLiteral: true };
  }
  if (number) return { text: number, isNumber: true };
  const isGuarded = cell.text.startsWith("'") && STARTS_A_FORMULA.test(cell.text);
  return isGuarded ? { text: cell.text.slice(1), isLiteral: true } : cell;
}

/** The shortest text that gives the number back, as the command writes it. */
export function realText(value: number): string {
  if (!Number.isFinite(value)) return value > 0 ? 'Inf' : '-Inf';
  if (value === 0) return Object.is(value, -0) ? '-0.0' : '0.0';
  const size = Math.abs(value);
  if (size < 1e-4 || size >= 1e16) return value.toExponential().replace(/(?<=e[-+])\d$/, '0$&');
  return Number.isInteger(value) ? `${value}.0` : String(value);
}

/** The start of a text, for a message. */
export function shown(...texts: string[]): string {
  const text = texts.filter(Boolean).join(', ').replace(/\s+/g, ' ');
  return `“${text.length > 60 ? `${text.slice(0, 57)}…` : text}”`;
}
