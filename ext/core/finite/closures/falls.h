/* A positive root *falls* by another if reflecting it there leaves a positive root and takes off
 * a positive multiple of the other. */
#ifndef COXETER_CORE_FINITE_CLOSURES_FALLS_H
#define COXETER_CORE_FINITE_CLOSURES_FALLS_H

#include "core/finite/closures/closure_tables.h"
#include "core/finite/groups/classical.h"

/* Sets g->closure_tables->falls, for a small group. */
MUST_CHECK Status falls_tabulate(FiniteGroup *g);

/* root_next_fall without the table. */
Root root_next_fall_by_kind(const FiniteGroup *g, Root root, const Bits *among, int *cursor);

/* The next root of `among` by which `root` falls, or NO_ROOT. *cursor starts at 0. */
static inline Root root_next_fall(const FiniteGroup *g, Root root, const Bits *among, int *cursor) {
    if (!g->closure_tables->falls) return root_next_fall_by_kind(g, root, among, cursor);
    Bits both[2] = {g->closure_tables->falls[root][0] & among[0],
                    g->closure_tables->falls[root][1] & among[1]};
    Root mirror = bits_next(both, 2, *cursor);
    *cursor = mirror + 1;
    return mirror;
}

/* The k-th root in an order in which every fall leads to an earlier one. A fall shortens the
 * reflection, so ShortLex will do; in classical groups it raises i or lowers j. */
static inline Root root_by_depth(const FiniteGroup *g, int k) {
    if (g->kind != KIND_CLASSICAL) return k;
    int j = g->pairs[k].j;
    return 2 * classical_row_start(g, j) + classical_row_width(g, j) - 1 - k;
}

#endif
