"""The files that the page reads too, and the command's own CSV read back."""

import csv
import json
import random

from sqlite_coxeter import FileError
from sqlite_coxeter.command.output import TEXT_FORMATS, Answer
from support import SAMPLE, InFolder

FILES = SAMPLE.parents[1] / "tests" / "data" / "files"
CASES = json.loads((FILES / "expected.json").read_text("utf-8"))
NAMES = ["a", "b", "count(*)", "f(g, u)", "a|b", "x y", "-w", "=1", '="a"']
PIECES = [
    *"1 -2 00 1.5 1e+20 NA Inf e s1 A2 [2,1] [ ) ( ] x'00' X'' --- ``` # ' ' = - a b é".split(),
    *'=12 =N(12) ="a" \\u0000 0.50 00001100 total \0 \1 \ufeff'.split(),
    *",;|\t\"\r\n \x1c\x85",
    "",
]


def value(cell):
    if isinstance(cell, dict):
        return float(cell["real"]) if "real" in cell else bytes.fromhex(cell["blob"])
    return cell


def written(names, rows, form="csv"):
    return "".join(TEXT_FORMATS[form](Answer(names, iter(rows), True, [])))


class Fixtures(InFolder):
    def test_each_file(self):
        self.assertEqual({case["file"] for case in CASES}, {p.name for p in FILES.glob("*.csv")})
        for case in CASES:
            content = (FILES / case["file"]).read_bytes()
            with self.subTest(file=case["file"]):
                if "error" in case:
                    with self.assertRaisesRegex(FileError, f"line {case['error']}:"):
                        self.load(content)
                    continue
                rows = [tuple(map(value, row)) for row in case["rows"]]
                self.assertEqual(repr(self.load(content, header=case.get("header"))), repr(rows))
                self.assertEqual(list(self.table.columns), case["columns"])
                self.assertEqual(bool(self.remarks), case["remark"], self.remarks)
                if case.get("written"):
                    self.assertEqual(written(case["columns"], rows).encode(), content)


class RoundTrip(InFolder):
    def assert_reads_back(self, names, rows, form="csv"):
        text = written(names, rows, form)
        self.assertEqual(repr(self.load(text)), repr(rows), text)
        self.assertEqual(list(self.table.columns), names, text)

    def test_random_answers(self):
        draw = random.Random(1)

        def text():
            return "".join(draw.choices(PIECES, k=draw.choice([1, 1, 1, 2, 3, 5])))

        def number():
            return draw.choice([0, -7, 2**63 - 1, 0.1, 3.0, -1e300, 1e-7, -float("inf"), "9" * 20])

        def cell(kind):
            return draw.choice([kind(), kind(), kind(), None, draw.choice([b"", b"\0"])])

        def either():
            return draw.choice([text, number])()

        def some_rows(width, count):
            kinds = draw.choices([text, number, either, lambda: None], k=width)
            return [tuple(map(cell, kinds)) for _ in range(draw.randint(1, 4))] * count

        for _ in range(1500):
            names = draw.sample(NAMES, draw.randint(1, 3))
            # What a column holds may change after the rows that the reader or the writer samples.
            count = draw.choices([1, 33, 100, 1000], [300, 30, 30, 1])[0]
            rows = some_rows(len(names), count) + some_rows(len(names), draw.randint(0, 1))
            self.assert_reads_back(names, rows, draw.choice(["csv", "csv", "tsv"]))

    def test_other_programs_see_a_mixed_column_unchanged(self):
        rows = self.db.execute("SELECT key, value FROM json_each(coxeter_info('A2'))").fetchall()
        seen = csv.reader(written(["key", "value"], rows).splitlines())
        self.assertEqual(list(seen)[1:], [[key, str(value)] for key, value in rows])
        self.assert_reads_back(["key", "value"], rows)

    def test_text_of_many_lines(self):
        self.assert_reads_back(["g", "dot"], [("A2", "a -> b\n" * 5000), ("A3", "")])

    def test_roots_need_no_quotes(self):
        rows = self.db.execute("SELECT root FROM coxeter_roots('E8')").fetchall()
        self.assertNotIn('"', written(["root"], rows))
        self.assert_reads_back(["root"], rows)
        self.assert_reads_back(["root"], rows[-1:])

    def test_answers_one_after_another(self):
        text = written(["g", "f(g, u)"], [("A2", 1)])
        self.assertEqual(self.load(text + text), [("A2", 1)] * 2)

    def test_other_formulas_stay_as_typed(self):
        self.assertEqual(self.load("op\n=0\n=007\n>0\n"), [("=0",), ("=007",), (">0",)])

    def test_blobs_are_text_on_request(self):
        self.assertEqual(self.load("p\nx'00'\n", text=True), [("x'00'",)])

    def test_through_the_command(self):
        query = "SELECT coxeter_pack('E8', column1) p FROM (VALUES ('s1s3'), (NULL))"
        self.run_command("-o", "out.csv", query)
        back = self.run_command("--strict", "out.csv", "SELECT coxeter_word('E8', p) w FROM out")
        self.assertEqual(back, 'w\ns1s3\n""\n')
