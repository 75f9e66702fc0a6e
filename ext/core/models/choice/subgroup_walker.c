/* The walker of a finite standard subgroup, under the whole group's names for the generators. */
#include "core/models/choice/subgroups.h"
#include "core/models/walker.h"

typedef struct {
    Walker walker, *inner;
    const StandardSubgroup *sub;
    Work *work;
} SubgroupWalker;

static Status subgroup_walker_note(SubgroupWalker *own) {
    for (int s = 0; s < own->sub->group.rank; s++) {
        bool descent = walker_descends(own->inner, s);
        walker_note(&own->walker, own->sub->outer[s], descent, !descent);
    }
    return work_spend(own->work, own->sub->group.rank);
}

static Status subgroup_walker_step(Walker *walker, int s) {
    SubgroupWalker *own = (SubgroupWalker *)walker;
    TRY(own->inner->step(own->inner, own->sub->inner[s]));
    return subgroup_walker_note(own);
}

static Status subgroup_walker_place(Walker *walker, const Generators *subgroup, Word x, Side side) {
    SubgroupWalker *own = (SubgroupWalker *)walker;
    assert(!subgroup);
    TRY(inner_word(own->work, own->sub, x, &x));
    TRY(own->inner->place(own->inner, subgroup, x, side));
    return subgroup_walker_note(own);
}

static Status subgroup_walker_is_below(Walker *walker, int length, Word w, bool *below) {
    const SubgroupWalker *own = (SubgroupWalker *)walker;
    TRY(inner_word(own->work, own->sub, w, &w));
    return own->inner->is_below(own->inner, length, w, below);
}

static Status subgroup_walker_save(Walker *walker, Snapshot *snapshot) {
    Walker *inner = ((SubgroupWalker *)walker)->inner;
    return inner->save(inner, snapshot);
}

static Status subgroup_walker_restore(Walker *walker, Snapshot snapshot) {
    SubgroupWalker *own = (SubgroupWalker *)walker;
    TRY(own->inner->restore(own->inner, snapshot));
    return subgroup_walker_note(own);
}

Status walker_within(Work *work, const Coxeter *group, Word w, Side side, Word steps,
                     Walker **walker) {
    const StandardSubgroup *sub = NULL;
    if (subgroups_are_quicker(group)) TRY(subgroup_of_words(work, group, w, steps, &sub));
    if (!sub) return walker_at(work, group, w, side, walker);
    SubgroupWalker *own = TRY_ALLOC(work, 1, sizeof *own);
    own->walker.step = subgroup_walker_step;
    own->walker.place = subgroup_walker_place;
    own->walker.is_below = subgroup_walker_is_below;
    own->walker.save = subgroup_walker_save;
    own->walker.restore = subgroup_walker_restore;
    own->sub = sub;
    own->work = work;
    *walker = &own->walker;
    TRY(sub->group.streams->walker(work, &sub->group, &own->inner));
    return subgroup_walker_place(*walker, NULL, w, side);
}
