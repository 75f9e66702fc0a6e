"""The benchmark. A wrong result stops it; a missed target is only marked."""

import argparse
import time
from pathlib import Path

import arithmetic
import biclosed
import census
import closures
import congruences
import files
import infinite
import joins
import kl
import machine
import peer
import report
import scans
import shadows
import subgroups
import tables
import within

PARTS = {
    "joins": ("Joins and meets", [joins.joins, joins.names]),
    "algorithms": ("Algorithms for the join", [joins.algorithms]),
    "arithmetic": ("Products and orders", [arithmetic.arithmetic]),
    "growth": ("High ranks", [joins.growth, arithmetic.growth]),
    "closures": ("Closures", [closures.two_closure, closures.dyer, closures.br]),
    "infinite": ("Infinite groups", [infinite.arithmetic, infinite.joins, infinite.growth,
                                     infinite.listing, infinite.pbr]),
    "subgroups": ("Finite subgroups, and the reflection length",
                  [subgroups.dihedral, within.ratios, within.growth, within.unseen_roots,
                   within.other_formats, subgroups.reflection_length]),
    "biclosed": ("The extended weak order", [biclosed.lattice]),
    "tables": ("Tables and look-ups", [tables.rows, tables.look_ups]),
    "shadows": ("Low elements and shadows", [shadows.low_elements, shadows.shadow, shadows.calls]),
    "congruences": ("Lattice congruences", [congruences.classes, congruences.listings,
                                            congruences.counts, congruences.against_sage]),
    "scans": ("Whole groups", [scans.elements, scans.shards]),
    "files": ("Files", [files.files]),
    "kl": ("Kazhdan–Lusztig polynomials", [kl.polynomials, kl.cells, kl.from_the_memo,
                                           kl.all_pairs]),
    "census": ("The costliest calls", [census.census]),
    "sage": ("Against Sage", [peer.sage]),
}


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--record", type=Path, metavar="PAGE", help="renew its figures too")
    parser.add_argument("parts", nargs="*", metavar="PART", help=" ".join(PARTS))
    options = parser.parse_args()
    if not set(options.parts) <= set(PARTS):
        parser.error(f"the parts are: {' '.join(PARTS)}")
    description = machine.describe()
    print("\n".join(description))
    for name in options.parts or PARTS:
        title, steps = PARTS[name]
        report.section(title)
        start = time.monotonic()
        for step in steps:
            step()
        print(f"\n({name}: {time.monotonic() - start:.0f} s)")
    if options.record:
        report.record(options.record, description)
    print(f"\nTargets missed: {len(report.misses)}", *report.misses, sep="\n")


if __name__ == "__main__":
    main()
