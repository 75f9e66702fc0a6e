/* The walker of a finite group holds the chamber of x. xs is in the same coset when its wall is a
 * simple root of I, by Deodhar's lemma in "Some characterizations of Bruhat ordering on a Coxeter
 * group". */
#include "core/finite/groups/chamber.h"
#include "core/models/bitsets/bitsets.h"
#include "core/models/walker.h"

typedef struct {
    Walker walker;
    const FiniteGroup *g;
    Bits *fixed_roots; /* those roots; NULL if there never were any */
    Work *work;
    Chamber chamber;
} ChamberWalker;

static inline void chamber_walker_note(ChamberWalker *own, int s) {
    Root wall = own->chamber.walls[s];
    bool fixed = own->fixed_roots && bits_has(own->fixed_roots, root_positive(wall));
    walker_note(&own->walker, s, wall < 0, (wall >= 0) & !fixed);
}

static Status chamber_walker_step(Walker *walker, int s) {
    assert(walker_descends(walker, s) || bits_has(walker->ascents.bits, s));
    ChamberWalker *own = (ChamberWalker *)walker;
    const Node *node = &own->g->nodes[s];
    chamber_step(own->g, &own->chamber, s);
    bits_toggle(walker->descents.bits, s);
    bits_toggle(walker->ascents.bits, s);
    for (int k = 0; k < node->valence; k++) chamber_walker_note(own, node->neighbours[k]);
    return work_spend(own->work, 8);
}

static Status chamber_walker_place(Walker *walker, const Generators *subgroup, Word x, Side side) {
    ChamberWalker *own = (ChamberWalker *)walker;
    const FiniteGroup *g = own->g;
    if (subgroup && !own->fixed_roots && !(own->fixed_roots = rootset_new(own->work, g))) {
        return work_failure(own->work);
    }
    for (int s = 0; s < g->rank && own->fixed_roots; s++) {
        bool fixed = subgroup && bits_has(subgroup->bits, s);
        (fixed ? bits_add : bits_remove)(own->fixed_roots, g->nodes[s].root);
    }
    chamber_identity(g, &own->chamber);
    for (int k = 0; k < x.length; k++) {
        chamber_step(g, &own->chamber, x.letters[side == SIDE_LEFT ? x.length - 1 - k : k]);
    }
    for (int s = 0; s < g->rank; s++) chamber_walker_note(own, s);
    return work_spend(own->work, 8 * (size_t)x.length + g->rank);
}

static Status chamber_walker_is_below(Walker *walker, int length, Word w, bool *below) {
    const ChamberWalker *own = (const ChamberWalker *)walker;
    Chamber chamber;
    chamber_copy(own->g, &own->chamber, &chamber);
    for (int k = 0; length && length <= w.length - k; k++) {
        if (chamber.walls[w.letters[k]] >= 0) continue;
        chamber_step(own->g, &chamber, w.letters[k]);
        length--;
    }
    *below = !length;
    return work_spend(own->work, 4 * (size_t)w.length + own->g->rank);
}

static Status chamber_walker_save(Walker *walker, Snapshot *snapshot) {
    const ChamberWalker *own = (const ChamberWalker *)walker;
    *snapshot = (Snapshot){own->chamber.walls, own->g->rank * sizeof(Root)};
    return COX_OK;
}

static Status chamber_walker_restore(Walker *walker, Snapshot snapshot) {
    ChamberWalker *own = (ChamberWalker *)walker;
    memcpy(own->chamber.walls, snapshot.bytes, snapshot.size);
    for (int s = 0; s < own->g->rank; s++) chamber_walker_note(own, s);
    return work_spend(own->work, own->g->rank);
}

Status chamber_walker_new(Work *work, const Coxeter *group, Walker **walker) {
    ChamberWalker *own = TRY_ALLOC(work, 1, sizeof *own);
    own->walker.step = chamber_walker_step;
    own->walker.place = chamber_walker_place;
    own->walker.is_below = chamber_walker_is_below;
    own->walker.save = chamber_walker_save;
    own->walker.restore = chamber_walker_restore;
    own->g = group->finite;
    own->work = work;
    *walker = &own->walker;
    return COX_OK;
}
