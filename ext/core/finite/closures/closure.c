/* Roots of different factors are orthogonal and lengths add over factors, so every closure is
 * taken factor by factor. */
#include "core/finite/closures/closure.h"

#include "core/finite/closures/br.h"
#include "core/finite/closures/cone.h"
#include "core/finite/closures/falls.h"
#include "core/finite/closures/pbr.h"
#include "core/finite/closures/two_closure.h"
#include "core/finite/groups/rootset.h"

Status closure_tables_build(FiniteGroup *g) {
    for (int f = 0; f < g->factor_count; f++) {
        FiniteGroup *standard = g->factors[f].group;
        standard->closure_tables = TRY_ALLOC(g->memory, 1, sizeof *standard->closure_tables);
        if (standard->root_count <= SMALL_ROOTS) TRY(falls_tabulate(standard));
    }
    if (!g->closure_tables) g->closure_tables = TRY_ALLOC(g->memory, 1, sizeof *g->closure_tables);
    return COX_OK;
}

static Status br_hull(Work *work, FiniteGroup *g, Bits *set) {
    for (int size = -1; size != rootset_count(g, set);) {
        size = rootset_count(g, set);
        WorkMark mark = work_mark(work);
        TRY(br_closure(work, g, set));
        work_rewind(work, mark);
    }
    return COX_OK;
}

static Status close_standard(Work *work, FiniteGroup *g, ClosureKind kind, Bits *set) {
    switch (kind) {
    case CLOSURE_TWO:
        return two_closure(work, g, set);
    case CLOSURE_CONE:
        return cone_closure(work, g, set);
    case CLOSURE_PALINDROMIC:
        return pbr_closure(work, g, set);
    case CLOSURE_BRUHAT:
        return br_closure(work, g, set);
    default:
        return br_hull(work, g, set);
    }
}

Status closure_apply(Work *work, FiniteGroup *g, ClosureKind kind, Bits *set) {
    WorkMark mark = work_mark(work);
    for (const Factor *factor = g->factors; factor < g->factors + g->factor_count; factor++) {
        Bits *local = factor->roots ? TRY_POINTER(work, rootset_restrict(work, factor, set)) : set;
        TRY(close_standard(work, factor->group, kind, local));
        if (factor->roots) rootset_add_lifted(factor, local, set);
        work_rewind(work, mark);
    }
    return COX_OK;
}

static Status preclosure_within(Work *work, FiniteGroup *g, ClosureKind kind, const Bits *offered,
                                Bits *set) {
    bool repeats = kind == CLOSURE_BRUHAT_HULL;
    Bits *all = TRY_POINTER(work, rootset_new(work, g));
    int size;
    do {
        size = rootset_count(g, set);
        for (int k = 0; k < g->words; k++) all[k] = set[k];
        TRY(closure_apply(work, g, repeats ? CLOSURE_BRUHAT : kind, all));
        for (int k = 0; k < g->words; k++) set[k] |= all[k] & offered[k];
    } while (repeats && size != rootset_count(g, set));
    return COX_OK;
}

Status closure_within(Work *work, FiniteGroup *g, ClosureKind kind, const Bits *offered,
                      Bits *set) {
    assert(kind != CLOSURE_CONE);
    if (kind != CLOSURE_TWO) return preclosure_within(work, g, kind, offered, set);
    WorkMark mark = work_mark(work);
    for (const Factor *factor = g->factors; factor < g->factors + g->factor_count; factor++) {
        Bits *local = TRY_POINTER(work, rootset_restrict(work, factor, set));
        const Bits *local_offered = TRY_POINTER(work, rootset_restrict(work, factor, offered));
        TRY(two_closure_within(work, factor->group, local_offered, local));
        rootset_add_lifted(factor, local, set);
        work_rewind(work, mark);
    }
    return COX_OK;
}

Status closure_witness(Work *work, FiniteGroup *g, ClosureKind kind, const Bits *set, Root root,
                       Path *path) {
    Root target;
    const Factor *factor = root_factor(g, root, &target);
    const Bits *local = TRY_POINTER(work, rootset_restrict(work, factor, set));
    TRY(pbr_witness(work, factor->group, local, target, path));
    if (!path->length && kind == CLOSURE_BRUHAT) {
        TRY(br_witness_beyond_pbr(work, factor->group, local, target, path));
    }
    for (int k = 0; k < path->length; k++)
        path->steps[k] = factor_lift_root(factor, path->steps[k]);
    return COX_OK;
}
