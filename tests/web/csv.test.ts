import assert from 'node:assert/strict';
import { execFileSync } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { test } from 'node:test';
import { decode } from '../../ext/web/src/csv/decoding';
import { readCsv } from '../../ext/web/src/csv/reader';
import { writeCsv } from '../../ext/web/src/csv/writer';

function read(content: string | Buffer, header?: number) {
  const notes: string[] = [];
  const sheet = readCsv(decode(Buffer.from(content), notes), header);
  return {
    columns: sheet.columns.map(({ name }) => name),
    rows: sheet.rows.map(({ values }) => values),
    notes: [...notes, ...sheet.notes],
  };
}

function written(columns: string[], rows) {
  const cell = (value) => (typeof value === 'number' ? { real: '', value } : value);
  return writeCsv({ columns, rows: rows.map((row) => row.map(cell)) });
}

/** From the notation of tests/data/files/README.md. */
function valueOf(json) {
  if (typeof json === 'number') return BigInt(json);
  if (json?.real) return Number(json.real.replace('Inf', 'Infinity'));
  return json?.blob === undefined ? json : new Uint8Array(Buffer.from(json.blob, 'hex'));
}

test("the command's fixtures are read as it reads them, and written so that they read back", () => {
  const cases = JSON.parse(readFileSync('tests/data/files/expected.json', 'utf8'));
  assert.ok(cases.length > 20);
  for (const { file, header, error, columns, rows, remark } of cases) {
    const content = readFileSync(`tests/data/files/${file}`);
    if (error) {
      assert.throws(() => read(content, header), new RegExp(`line ${error}\\b`), file);
      continue;
    }
    const table = {
      columns: columns.map((name) => name.toLowerCase()),
      rows: rows.map((row) => row.map(valueOf)),
    };
    const { notes, ...found } = read(content, header);
    assert.deepEqual(found, table, file);
    assert.equal(notes.length > 0, remark, `${file}: ${notes}`);
    assert.deepEqual(read(written(table.columns, table.rows), 1).rows, table.rows, file);
  }
});

test('more ways to save one table', () => {
  const clean = 'g,u\nA2,"[2,1,3]"\nÃ2,s0\n';
  const utf32 = Buffer.from(
    Uint32Array.from(`\ufeff${clean}`, (mark) => mark.charCodeAt(0)).buffer,
  );
  const variants = [
    [clean.trimEnd().replaceAll('\n', '\r')],
    ['g,u\r\nA2,"[2,1,3]"\nÃ2,s0\r\n'],
    ['g,u\nA2,"[2,1,3]"\r\nÃ2,s0\r\n'],
    [' G \t u\nA2\t[2,1,3]\nÃ2\ts0\n'],
    ['|g|u|\n|---|---|\n|A2|[2,1,3]|\n|Ã2|s0|\n', /a rule/],
    ['g u\nA2  [2,1,3]\nÃ2 s0\n', /spaces/],
    ['sep=:\ng:u\nA2:[2,1,3]\nÃ2:s0\n'],
    ['g,u\nA2,[2,1,3]\nÃ2,s0,\n'],
    ['g,u\nA2,[2,1,3]\ng,u\nÃ2,s0\n', /copy of the header/],
    [Buffer.from(`\ufeff${clean}`, 'utf16le').swap16()],
    [utf32],
    [Buffer.from(clean, 'latin1'), /Windows-1252/],
  ] as const;
  for (const [content, note = /^$/] of variants) {
    const { columns, rows, notes } = read(content);
    assert.deepEqual(
      [columns, ...rows],
      [
        ['g', 'u'],
        ['A2', '[2,1,3]'],
        ['Ã2', 's0'],
      ],
      String(content),
    );
    assert.match(notes.join(), note);
  }
});

test('one column of windows, columns with no name or the same one, and no table at all', () => {
  assert.deepEqual(read('w\n[2,1,3]\n[1,3,2]\n').rows, [['[2,1,3]'], ['[1,3,2]']]);
  assert.deepEqual(read(',w\n0,s1\n').columns, ['column1', 'w']);
  assert.deepEqual(read('w,W\n1,2\n').columns, ['w', 'w_2']);
  assert.throws(() => read(''), /empty/);
  assert.throws(() => read('a,b\n"x\ny",1\n1,2,3\n'), /line 4 has 3 cells/);
});

/** Reads each text with the command's reader, and prints its rows as SQL literals. */
const COMMAND_READS = `
import io, json, sqlite3, sys, warnings
sys.path.insert(0, 'ext/python')
from sqlite_coxeter.files import load_table
warnings.simplefilter('ignore')
def spelt(value):
    return {'blob': value.hex()} if type(value) is bytes else {'real': repr(value).replace('inf', 'Inf')} if type(value) is float else value
def read(text):
    db = sqlite3.connect(':memory:')
    load_table(db, io.BytesIO(text.encode()), 't', header=1)
    return [list(map(spelt, row)) for row in db.execute('SELECT * FROM t')]
json.dump(list(map(read, json.load(sys.stdin))), sys.stdout)`;

test('seeded tables come back as they were written, here and in the command', () => {
  const pieces = [
    ...'=+-@\'",;|\t\n 1.α[]\0\r\x1c\x85\ufeff',
    'NA',
    'a',
    'Inf',
    "x'00'",
    '---',
    's1',
    '[2,1]',
    '=N(12)',
    '\r\n',
    '\\u0000',
  ];
  let seed = 1;
  const random = (size: number) => (seed = (seed * 48271) % 2147483647) % size;
  const text = () =>
    Array.from({ length: random(4) }, () => pieces[random(pieces.length)]).join('');
  const numbers = [0n, -12n, 0.1 + 0.2, 2, -1e-7, 1e20, Infinity];
  const others = [null, null, new Uint8Array([0, 255])];
  const tables = Array.from({ length: 1000 }, () => {
    const columns = ['a', 'b|c', 'd'].slice(0, 1 + random(3));
    const tenthsNumeric = columns.map(() => [0, 5, 10][random(3)]);
    const value = (tenths) =>
      random(4) ? (random(10) < tenths ? numbers[random(7)] : text()) : others[random(3)];
    const [first, ...rest] = [0, 1, 2].map(() => tenthsNumeric.map(value));
    // The rest may lie beyond the rows that a reader samples.
    const rows = [...Array(random(10) ? 1 : 90 + random(20)).fill(first), ...rest];
    return { columns, rows };
  });
  const texts = tables.map(({ columns, rows }) => written(columns, rows));
  const byCommand = JSON.parse(
    execFileSync('python3', ['-c', COMMAND_READS], {
      input: JSON.stringify(texts),
      encoding: 'utf8',
    }),
  );
  tables.forEach(({ columns, rows }, k) => {
    const found = read(texts[k]);
    assert.deepEqual([found.columns, found.rows], [columns, rows], JSON.stringify(texts[k]));
    assert.deepEqual(
      byCommand[k].map((row) => row.map(valueOf)),
      rows,
      `the command: ${JSON.stringify(texts[k])}`,
    );
    assert.doesNotMatch(
      texts[k]
        .replace(/(?<=\n|,)(?:"=""[^"]*"""|=N\([-+.\deInf]+\))(?=\r|,)/g, 'escape')
        .replace(/"([^"]?)(?:[^"]|"")*"/g, (_, first) => `${first}.`),
      /(\r\n|,)[=+@\t]/,
    );
  });
});
