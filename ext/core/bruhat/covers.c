/* For z in a finite standard subgroup, a cover is in that subgroup or has one letter s from
 * outside. Then it is a s b, where a b is a reduced product for z, and its root is a(alpha_s). Each
 * root comes once if we take only those a whose right descents all fail to commute with s. */
#include "core/bruhat/covers.h"

#include <stdlib.h>

#include "core/general/elements/word_lists.h"
#include "core/models/bonds.h"
#include "core/models/choice/subgroups.h"

/* With more prefixes than this, the general method is likely to be quicker. */
enum { MAX_PREFIXES = 1 << 16 };

static bool all_are_neighbours(const Coxeter *group, const StandardSubgroup *sub,
                               const Generators *descents, int s) {
    int count = 0;
    FOR_EACH_NEIGHBOUR (t, group, s)
        count += sub->inner[t] >= 0 && bits_has(descents->bits, sub->inner[t]);
    return count == generators_count(descents);
}

static Status add_conjugates(Work *work, const Coxeter *group, const StandardSubgroup *sub,
                             Element a, WordList *reflections) {
    Generators descents;
    TRY(sub->group.elements->descents(work, &sub->group, a, SIDE_RIGHT, &descents));
    for (int s = 0; s < group->rank; s++) {
        if (sub->inner[s] >= 0 || !all_are_neighbours(group, sub, &descents, s)) continue;
        Word word;
        TRY(outer_element(work, sub, a, &word));
        int last = 2 * word.length;
        Generator *letters = TRY_GROW(work, word.letters, word.length, last + 1, sizeof *letters);
        letters[word.length] = (Generator)s;
        for (int k = 0; k < word.length; k++) letters[last - k] = letters[k];
        TRY(word_list_append(work, reflections, (Word){letters, last + 1}));
    }
    return work_spend(work, (size_t)sub->group.elements->length(&sub->group, a) + group->rank);
}

/* Leaves the list empty if there are too many prefixes. */
static Status subgroup_covers(Work *work, const Coxeter *group, const StandardSubgroup *sub,
                              Element z, Covers *covers) {
    Element a;
    Stream *prefixes;
    WordList reflections = {0};
    TRY(sub->group.elements->from_word(work, &sub->group, (Word){0}, &a));
    TRY(sub->group.streams->weak_interval(work, &sub->group, a, z, &prefixes));
    for (int count = 0;; count++) {
        TRY(prefixes->next(prefixes));
        if (prefixes->done) break;
        if (count == MAX_PREFIXES) return COX_OK;
        TRY(prefixes->element(prefixes, work, &a));
        TRY(add_conjugates(work, group, sub, a, &reflections));
    }
    TRY(finite_covers(work, &sub->group, z, covers));
    for (int k = 0; k < covers->count; k++)
        TRY(subgroup_move_root_out(work, sub, &covers->items[k].root));
    for (int k = 0; k < reflections.count; k++) {
        Cover cover = {.is_above = true};
        bool exists;
        TRY(group->sets->root_from_word(work, group, reflections.words[k], &cover.root, &exists));
        ARRAY_PUSH(work, covers, cover);
    }
    return COX_OK;
}

static int compare_covers(const void *a, const void *b) {
    return word_compare(((const Cover *)a)->root.half, ((const Cover *)b)->root.half);
}

Status bruhat_covers(Work *work, const Coxeter *group, Element z, Covers *covers) {
    if (coxeter_numbers_roots(group)) return finite_covers(work, group, z, covers);
    const StandardSubgroup *sub;
    Element inner = z;
    TRY(subgroup_enter_pair(work, group, &inner, NULL, &sub));
    if (sub) TRY(subgroup_covers(work, group, sub, inner, covers));
    if (!covers->count) TRY(general_covers(work, group, z, covers));
    if (covers->count) qsort(covers->items, covers->count, sizeof *covers->items, compare_covers);
    return COX_OK;
}
