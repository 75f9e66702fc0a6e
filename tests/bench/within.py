"""Every function and table whose operands lie in a finite standard subgroup, against the same call
in that group. Each group gets the operands as it prints them."""

from contextlib import ExitStack, suppress
from statistics import median
from typing import Callable, NamedTuple

import report
from census import ENOUGH_NANOSECONDS, OTHER_VALUES, routines
from inputs import draw_pairs
from shell import Refusal, Shell


class Place(NamedTuple):
    group: str
    part: str
    shifted: bool = False  # the part's s1 and s2 are the group's s2 and s3


def triangle(m: int) -> Place:
    return Place(f"triangle(2,3,{m})", f"I2({m})", True)


PLACES = [triangle(997), Place("[3,3,5,3]", "H4"), Place("[3,3,5,7]", "H4"), Place("E10", "E8"),
          Place("E~8", "E8"), Place("[3,3,3,3,3,997]", "A6"), Place("A~40", "A40:bourbaki")]
DISTINCT, ROWS_OF_A_SCAN, SHORT_LENGTH, SLOW_NANOSECONDS, SHOWN = 16, 2000, 14, 1e9, 3

# These have a result or an operand outside the subgroup.
LEAVING = {"weak_covers", "bruhat_covers", "biclosed_covers", "roots_complement", "garside_proj",
           "sorting_word", "is_sortable", "cambrian_down"}
# Too costly on a long element. They are timed before anything is remembered.
ON_SHORT = {"kl_polynomial", "kl_mu", "r_polynomial", "kl_basis", "bruhat_edges",
            "coxeter_word_count"}
SHORT_VALUES = {"u": "start", "w": "short"}
OPERANDS = "u w below short A B r t path word".split()


def prepare(shell: Shell, place: Place) -> dict[str, str]:
    """Fills `inputs`, with lengths spread evenly, and returns the SQL for each argument."""
    g, p = f"'{place.group}'", f"'{place.part}'"
    rank, roots = map(int, shell.lines(f"""SELECT coxeter_rank({p});
                                           SELECT roots_count({p}, roots_all({p}))"""))

    def moved(words: str) -> str:
        return f"replace(replace({words}, 's2', 's3'), 's1', 's2')" if place.shifted else words

    def element(x: str) -> str:
        return f"coxeter_element({g}, {moved(f'coxeter_word({p}, {x})')})"

    def root_set(x: str) -> str:
        words = f"roots_format({p}, {x}, 'words')"
        return f"roots_set({g}, {moved(words)})"

    def drawn_set(size: int, seed: str) -> str:
        return root_set(f"roots_random({p}, {size}, {seed})")

    length = f"{roots} * value / {DISTINCT + 1}"
    simple = moved(f"'[{','.join(f's{k + 1}' for k in range(rank))}]'")
    shell.lines(f"""
        SELECT count(two_closure(iif(value, {g}, 0), {simple})) FROM generate_series(1, 50);
        CREATE TABLE inputs AS
        SELECT {element("u")} AS u, {element("w")} AS w, {element("short")} AS short,
               {element(f"parabolic_proj({p}, w, '{list(range(1, rank))}')")} AS below,
               {drawn_set(3, "value")} AS A, {root_set(f"inv_set({p}, w)")} AS B,
               {drawn_set(1, "-value")} ->> 0 AS r, {drawn_set(1, "value + 99")} ->> 0 AS t,
               {drawn_set(1, "value + 999")} AS path, {moved(f"coxeter_word({p}, w)")} AS word
        FROM (SELECT value, coxeter_random({p}, -value, {roots} / 2) AS u,
                     coxeter_random({p}, value, {length}) AS w,
                     coxeter_random({p}, value, {length if rank == 2 else SHORT_LENGTH}) AS short
              FROM generate_series(1, {DISTINCT}))""")
    return {**{name: f"i.{name}" for name in OPERANDS}, "z": "i.w", "g": g, "g2": g,
            "I": f"'{[k + place.shifted for k in range(1, rank)]}'", "start": moved("'s1'"),
            "form": "'word'", "set_form": "'vectors'"}


def query_of(shell: Shell, kind: str, name: str, arguments: list[str]) -> str:
    call = f"{name}({', '.join(arguments)})"
    source = "FROM generate_series(1, {copies}) CROSS JOIN inputs i"
    if kind != "table":
        return f"SELECT {'length' if kind == 'aggregate' else 'count'}({call}) {source}"
    columns = shell.lines(f"""SELECT 'count(t.' || name || ')' FROM pragma_table_info('{name}')
                              WHERE name NOT LIKE '%inversions'""")
    return f"""SELECT {", ".join(columns)} {source} CROSS JOIN {call} t
               WHERE t.position < {ROWS_OF_A_SCAN}"""


def timer(shell: Shell, query: str) -> Callable[[], float]:
    """Gives the cost of a row. A slow query is run only once."""
    copies = 1
    if (first := shell.time_once(query.format(copies=1))) > SLOW_NANOSECONDS:
        return lambda: first / DISTINCT
    while shell.time_once(query.format(copies=copies)) < ENOUGH_NANOSECONDS:
        copies *= 4
    return lambda: shell.time_once(query.format(copies=copies)) / copies / DISTINCT


def repeated_costs(shells: list[Shell], queries: list[str]) -> list[float]:
    """The two take turns, so that a slow spell of the machine hits them alike."""
    timers = list(map(timer, shells, queries))
    return [median(times) for times in zip(*([each() for each in timers] for _ in range(3)))]


def first_cost(place: Place, query: str) -> float:
    with Shell() as shell:
        prepare(shell, place)
        return shell.time_once(query.format(copies=1)) / DISTINCT


def unseen_cost(place: Place, call: str) -> float:
    """A spelling of the group remembers only the roots that have passed through it."""
    with Shell() as shell:
        prepare(shell, place)
        g = f"'{place.group} '"
        shell.lines(f"SELECT coxeter_rank({g})")
        return shell.time_once(f"SELECT count({call.format(g=g)}) FROM inputs") / DISTINCT


def costs(*places: Place) -> dict[str, list[float]]:
    """Of each function and table that both groups answer."""
    found = {}
    with ExitStack() as stack:
        shells = [stack.enter_context(Shell()) for _ in places]
        values = list(map(prepare, shells, places))
        for kind, name, names in routines(shells[0]):
            others = SHORT_VALUES if name in ON_SHORT else OTHER_VALUES.get(name, {})
            names = [others.get(each, each) for each in names]
            if name in LEAVING or set(names) - set(values[0]) or not {*OPERANDS, "z"} & set(names):
                continue
            queries = [query_of(shells[0], kind, name, [own[each] for each in names])
                       for own in values]
            with suppress(Refusal):
                found[name] = list(map(first_cost, places, queries)) if name in ON_SHORT \
                    else repeated_costs(shells, queries)
    return found


def compare(place: Place, other: Place, name: str, target: int) -> None:
    found = costs(place, other)
    worst = sorted(found, key=lambda each: found[each][1] / found[each][0])
    rows = [(f"the worst call or table, in {place.group}", worst[0], target),
            *((f"`{each}`, of {len(worst)}", each, None) for each in worst[:SHOWN])]
    for title, each, at_most in rows:
        report.slower(title, found[each][0], name, found[each][1], at_most)


def ratios() -> None:
    for place in PLACES:
        compare(place, Place(place.part, place.part), place.part, 10)


def other_formats() -> None:
    """Windows and bitsets are not words, so there is no target."""
    with Shell() as shell:
        draw_pairs(shell, "E8", 1000)
        shell.lines("""CREATE TABLE words AS
                       SELECT coxeter_pack('E~8', coxeter_word('E8', u)) AS u,
                              coxeter_pack('E~8', coxeter_word('E8', w)) AS w FROM pairs""")
        ours, other = shell.medians("SELECT count(weak_join('E~8', u, w)) FROM words",
                                    "SELECT count(weak_join('E8', u, w)) FROM pairs")
    report.slower("join within E8, in E~8, packed", ours / 1000, "E8", other / 1000, None)
    places = PLACES[-1], Place("A40", "A40")
    with Shell() as words, Shell() as windows:
        joins = [query_of(shell, "function", "weak_join", [prepare(shell, place)["g"], "u", "w"])
                 for shell, place in zip((words, windows), places)]
        ours, other = repeated_costs([words, windows], joins)
    report.slower("join within A40, in A~40, text", ours, "on windows", other, None)


def unseen_roots() -> None:
    place = PLACES[0]
    calls = {"words": "roots_set({g}, B)", "vectors": "roots_format({g}, A, 'vectors')"}
    for form, call in calls.items():
        ours, other = (unseen_cost(each, call) for each in (place, Place(place.part, place.part)))
        report.slower(f"roots not seen before, as {form}, in {place.group}", ours, place.part,
                      other, None)


def growth() -> None:
    compare(triangle(400), triangle(100), "m = 100", 20)
