/* By Dyer's theorem, some roots are the canonical generators of their subgroup as soon as each two
 * of them are those of their own dihedral subgroup; and those are its two shortest reflections. So
 * while some two are not, they give way to a shorter pair with the same subgroup. */
#include "core/toolbox/subgroups.h"

#include "core/base/array.h"
#include "core/models/choice/subgroups.h"
#include "core/models/geometry.h"

typedef ARRAY(AnyRoot) RootArray;

typedef struct {
    AnyRoot shorter, longer;
} TwoRoots;

static bool same_root(const Coxeter *group, AnyRoot r, AnyRoot t) {
    return group->geometry->compare(group, r, t) == 0;
}

static TwoRoots two_in_order(const Coxeter *group, AnyRoot r, AnyRoot t) {
    return group->geometry->compare(group, r, t) < 0 ? (TwoRoots){r, t} : (TwoRoots){t, r};
}

/* Goes through the reflections of the finite group of two crossing walls. Counts them, and leaves
 * the two shortest. */
static Status go_round(Work *work, const Coxeter *group, TwoRoots *two, int *count) {
    AnyRoot first = two->shorter, before = first, at = two->longer, next;
    for (*count = 2;; ++*count, before = at, at = next) {
        TRY(group->geometry->reflect(work, group, at, before, &next));
        if (same_root(group, next, first)) return COX_OK;
        if (group->geometry->compare(group, next, two->longer) < 0)
            *two = two_in_order(group, two->shorter, next);
    }
}

/* For crossing or nested walls, gives two roots with the same subgroup. They are shorter, unless
 * they were canonical. */
static Status shorten_two(Work *work, const Coxeter *group, WallRelation relation, TwoRoots *two) {
    int count;
    AnyRoot image;
    if (relation == WALLS_CROSSING) return go_round(work, group, two, &count);
    TRY(group->geometry->reflect(work, group, two->shorter, two->longer, &image));
    *two = two_in_order(group, two->shorter, image);
    return COX_OK;
}

typedef struct {
    Work *work;
    const Coxeter *group;
    RootArray canonical, waiting;
} Subgroup;

/* Shortens a root until it can join the canonical ones, or is one of them. Any of those that gives
 * way instead is left waiting. Until one does, a shorter root of `given`, which may be NULL, can be
 * left to its own turn. */
static Status admit_root(Subgroup *subgroup, AnyRoot root, const RootSet *given) {
    Work *work = subgroup->work;
    const Coxeter *group = subgroup->group;
    RootArray *canonical = &subgroup->canonical;
    for (int k = 0, agreed = 0; agreed < canonical->count; k++) {
        if (k >= canonical->count) k = 0;
        AnyRoot other = canonical->items[k];
        WallRelation relation;
        TRY(group->geometry->relation(work, group, root, other, &relation));
        agreed++;
        if (relation == WALLS_ORTHOGONAL || relation == WALLS_OPPOSED) continue;
        if (same_root(group, root, other)) return COX_OK;
        WorkMark mark = work_mark(work);
        TwoRoots old = two_in_order(group, root, other), two = old;
        TRY(shorten_two(work, group, relation, &two));
        if (same_root(group, two.longer, old.longer)) {
            work_rewind(work, mark);
            continue;
        }
        agreed = 0;
        root = same_root(group, two.shorter, other) ? two.longer : two.shorter;
        if (!same_root(group, two.shorter, other) && !same_root(group, two.longer, other)) {
            ARRAY_PUSH(work, &subgroup->waiting, two.longer);
            canonical->items[k] = canonical->items[--canonical->count];
            given = NULL;
        }
        if (given && group->sets->contains(group, *given, root)) return COX_OK;
    }
    ARRAY_PUSH(work, canonical, root);
    return COX_OK;
}

Status subgroup_generators(Work *work, const Coxeter *group, RootSet set, RootSet *generators) {
    const StandardSubgroup *standard;
    TRY(subgroup_enter(work, group, &set, &standard));
    group = subgroup_or(standard, group);
    Subgroup subgroup = {.work = work, .group = group};
    RootArray *canonical = &subgroup.canonical, *waiting = &subgroup.waiting;
    AnyRoot root;
    for (int cursor = 0; group->sets->next(group, set, &cursor, &root);) {
        TRY(admit_root(&subgroup, root, &set));
        while (waiting->count) TRY(admit_root(&subgroup, waiting->items[--waiting->count], NULL));
    }
    TRY(group->sets->start(work, group, generators));
    for (int k = 0; k < canonical->count; k++)
        TRY(group->sets->add(work, group, generators, canonical->items[k]));
    group->sets->finish(group, generators);
    return subgroup_leave(work, standard, generators);
}

static Status bond_of_roots(Work *work, const Coxeter *group, AnyRoot r, AnyRoot t, int *bond) {
    WallRelation relation;
    TRY(group->geometry->relation(work, group, r, t, &relation));
    *bond = relation == WALLS_ORTHOGONAL ? 2 : INFINITE_BOND;
    if (relation != WALLS_CROSSING) return COX_OK;
    WorkMark mark = work_mark(work);
    TwoRoots two = two_in_order(group, r, t);
    TRY(go_round(work, group, &two, bond));
    work_rewind(work, mark);
    return COX_OK;
}

Status subgroup_bonds(Work *work, const Coxeter *group, RootSet set, int **bonds) {
    const StandardSubgroup *standard;
    TRY(subgroup_enter(work, group, &set, &standard));
    group = subgroup_or(standard, group);
    size_t count = group->sets->count(group, set);
    AnyRoot *roots = TRY_ALLOC(work, count + 1, sizeof *roots);
    *bonds = TRY_ALLOC(work, count, count * sizeof **bonds);
    int cursor = 0;
    for (size_t i = 0; group->sets->next(group, set, &cursor, &roots[i]); i++) {
        (*bonds)[i * count + i] = 1;
        for (size_t j = 0; j < i; j++) {
            TRY(bond_of_roots(work, group, roots[i], roots[j], &(*bonds)[i * count + j]));
            (*bonds)[j * count + i] = (*bonds)[i * count + j];
        }
    }
    return COX_OK;
}
