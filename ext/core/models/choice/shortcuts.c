#include "core/models/choice/shortcuts.h"

#include "core/finite/closures/pbr.h"
#include "core/general/elements/word_lists.h"
#include "core/general/roots/word_packing.h"
#include "core/models/affine/affine.h"
#include "core/models/bitsets/bitsets.h"
#include "core/models/choice/subgroups.h"
#include "core/models/general/general.h"

/* The group's tables, each followed by the one that it stands in front of. */
typedef struct {
    SetModel own;
    const SetModel *behind;
} ShortcutSets;

typedef struct {
    ClosureModel own;
    const ClosureModel *behind;
} ShortcutClosures;

static const SetModel *sets_behind(const Coxeter *group) {
    return ((const ShortcutSets *)group->sets)->behind;
}

static const ClosureModel *closures_behind(const Coxeter *group) {
    return ((const ShortcutClosures *)group->closures)->behind;
}

static Status shortcut_root_from_word(Work *work, const Coxeter *group, Word word, AnyRoot *root,
                                      bool *exists) {
    const StandardSubgroup *sub;
    TRY(subgroup_of_words(work, group, word, (Word){0}, &sub));
    if (!sub) return sets_behind(group)->root_from_word(work, group, word, root, exists);
    TRY(inner_word(work, sub, word, &word));
    TRY(sub->group.sets->root_from_word(work, &sub->group, word, root, exists));
    return *exists ? outer_half(work, sub, *root, &root->half) : COX_OK;
}

static Status shortcut_root_word(Work *work, const Coxeter *group, AnyRoot root, Spelled *spelled) {
    const StandardSubgroup *sub;
    TRY(subgroup_of_words(work, group, root.half, root.half, &sub));
    if (!sub) return sets_behind(group)->root_word(work, group, root, spelled);
    TRY(inner_root(work, sub, root.half, &root));
    return outer_reflection(work, sub, root, &spelled->word);
}

static Status shortcut_set_unpack(Work *work, const Coxeter *group, const unsigned char *bytes,
                                  size_t size, RootSet *set, PackFault *fault) {
    const StandardSubgroup *sub = NULL;
    TRY(walls_unpack(work, group->general, bytes, size, &set->halves, fault));
    double effort = (double)size * group->general->field.degree;
    if (*fault == PACK_VALID) TRY(subgroup_find(work, group, set->halves, effort, &sub));
    if (!sub) return sets_behind(group)->unpack(work, group, bytes, size, set, fault);
    for (int k = 0; k < set->halves.count; k++) {
        AnyRoot root;
        TRY(inner_root(work, sub, set->halves.words[k], &root));
        TRY(outer_half(work, sub, root, &root.half));
        if (word_compare(root.half, set->halves.words[k])) *fault = PACK_FORGED;
    }
    return COX_OK;
}

static Status shortcut_conjugate(Work *work, const Coxeter *group, Element w, bool acting,
                                 RootSet set, RootSet *image) {
    const StandardSubgroup *sub = NULL;
    if (!set_is_infinite(group, set)) {
        int count = set.halves.count;
        Word *words = TRY_GROW(work, set.halves.words, count, count + 1, sizeof *words);
        words[count] = w.word;
        TRY(subgroup_to_fill(work, group, (WordList){words, count + 1, count + 1}, &sub));
    }
    if (!sub) return sets_behind(group)->conjugate(work, group, w, acting, set, image);
    TRY(inner_element(work, sub, w.word, &w));
    TRY(inner_set(work, sub, set.halves, &set));
    TRY(sub->group.sets->conjugate(work, &sub->group, w, acting, set, image));
    return subgroup_leave(work, sub, image);
}

/* Each closure lies in the cone of the set, and so in the subgroup. */

static Status shortcut_close(Work *work, const Coxeter *group, ClosureKind kind, RootSet set,
                             RootSet *closure, bool *bounded) {
    const StandardSubgroup *sub;
    TRY(subgroup_to_close(work, group, set, &sub));
    if (!sub) return closures_behind(group)->close(work, group, kind, set, closure, bounded);
    TRY(inner_set(work, sub, set.halves, &set));
    TRY(sub->group.closures->close(work, &sub->group, kind, set, &set, bounded));
    return outer_set(work, sub, set, &closure->halves);
}

static Status shortcut_close_within(Work *work, const Coxeter *group, ClosureKind kind, RootSet set,
                                    RootSet offered, RootSet *closure) {
    const StandardSubgroup *sub;
    *closure = set;
    if (!set_is_infinite(group, set) && !set.halves.count) return COX_OK;
    TRY(subgroup_to_close(work, group, set, &sub));
    if (!sub || set_is_infinite(group, offered))
        return closures_behind(group)->close_within(work, group, kind, set, offered, closure);
    TRY(inner_set(work, sub, set.halves, &set));
    TRY(inner_set(work, sub, offered.halves, &offered));
    TRY(sub->group.closures->close_within(work, &sub->group, kind, set, offered, &set));
    return outer_set(work, sub, set, &closure->halves);
}

/* The general model gives the first palindrome in the ShortLex order of the roots, which a factor
 * of the subgroup may not keep. A path that is no palindrome is left to that model. */
static Status shortcut_witness(Work *work, const Coxeter *group, ClosureKind kind, RootSet set,
                               AnyRoot root, RootPath *path) {
    const StandardSubgroup *sub;
    RootSet steps;
    AnyRoot target;
    TRY(subgroup_of_set(work, group, set, &sub));
    if (!sub) return closures_behind(group)->witness(work, group, kind, set, root, path);
    TRY(inner_set(work, sub, set.halves, &steps));
    TRY(inner_root(work, sub, root.half, &target));
    path->count = 0;
    if (target.number != NO_ROOT)
        TRY(sub->group.closures->witness(work, &sub->group, kind, steps, target, path));
    if (!path->count) return COX_OK;
    const FiniteGroup *g = sub->group.finite;
    Path first = {TRY_ALLOC(work, g->root_count, sizeof *first.steps), 0};
    TRY(pbr_witness(work, g, bits_of(g, &steps.bits), target.number, &first));
    if (!first.length) return closures_behind(group)->witness(work, group, kind, set, root, path);
    *path = (RootPath){TRY_ALLOC(work, first.length, sizeof *path->roots), first.length};
    for (int k = 0; k < first.length; k++)
        TRY(outer_half(work, sub, (AnyRoot){.number = first.steps[k]}, &path->roots[k].half));
    return COX_OK;
}

static Status shortcut_bounded(Work *work, const Coxeter *group, RootSet set, bool *bounded) {
    const StandardSubgroup *sub;
    *bounded = true;
    TRY(subgroup_of_set(work, group, set, &sub));
    return sub ? COX_OK : closures_behind(group)->bounded(work, group, set, bounded);
}

static Status shortcut_obstruction(Work *work, const Coxeter *group, RootSet set, RootPath *proof) {
    const StandardSubgroup *sub;
    proof->count = 0;
    TRY(subgroup_of_set(work, group, set, &sub));
    return sub ? COX_OK : closures_behind(group)->obstruction(work, group, set, proof);
}

/* The subgroup's roots are a face of the cone of all. So no other root takes part in a 2-closure
 * among them, and the complements in a meet differ only by roots that stay out of it. */
static Status shortcut_lattice(Work *work, const Coxeter *group, LatticeOperation operation,
                               const RootSet *sets, int count, RootSet *result, int *culprit) {
    const StandardSubgroup *sub = NULL;
    WordList all = {0};
    bool finite = true;
    for (int k = 0; k < count; k++) finite &= !set_is_infinite(group, sets[k]);
    for (int k = 0; k < count && finite; k++) {
        for (int r = 0; r < sets[k].halves.count; r++)
            TRY(word_list_append(work, &all, sets[k].halves.words[r]));
    }
    if (finite) TRY(subgroup_to_fill(work, group, all, &sub));
    if (!sub) return affine_biclosed.combine(work, group, operation, sets, count, result, culprit);
    RootSet *inner = TRY_ALLOC(work, count, sizeof *inner);
    for (int k = 0; k < count; k++) TRY(inner_set(work, sub, sets[k].halves, &inner[k]));
    TRY(sub->group.biclosed->combine(work, &sub->group, operation, inner, count, result, culprit));
    return *culprit == NO_CULPRIT || *culprit == count ? subgroup_leave(work, sub, result) : COX_OK;
}

static Status add_biclosed_shortcut(Work *memory, Coxeter *group) {
    BiclosedModel *biclosed = TRY_GROW(memory, &affine_biclosed, 1, 1, sizeof *biclosed);
    biclosed->combine = shortcut_lattice;
    group->biclosed = biclosed;
    return COX_OK;
}

Status shortcuts_add(Work *memory, Coxeter *group) {
    ElementModel *elements = TRY_GROW(memory, &general_elements, 1, 1, sizeof *elements);
    GeometryModel *geometry = TRY_GROW(memory, &general_geometry, 1, 1, sizeof *geometry);
    StreamModel *streams = TRY_GROW(memory, &general_streams, 1, 1, sizeof *streams);
    ShortcutSets *sets = TRY_ALLOC(memory, 1, sizeof *sets);
    ShortcutClosures *closures = TRY_ALLOC(memory, 1, sizeof *closures);
    assert(group->elements == &general_elements && group->geometry == &general_geometry &&
           group->streams == &general_streams);
    bool products_too = subgroups_are_quicker(group);
    element_shortcuts_add(elements, products_too);
    geometry_shortcuts_add(geometry, products_too);
    stream_shortcuts_add(streams);
    *closures = (ShortcutClosures){{.close = shortcut_close,
                                    .close_within = shortcut_close_within,
                                    .witness = shortcut_witness,
                                    .bounded = shortcut_bounded,
                                    .obstruction = shortcut_obstruction},
                                   group->closures};
    *sets = (ShortcutSets){*group->sets, group->sets};
    sets->own.conjugate = shortcut_conjugate;
    group->elements = elements;
    group->geometry = geometry;
    group->sets = &sets->own;
    group->closures = &closures->own;
    group->streams = streams;
    if (group->biclosed) TRY(add_biclosed_shortcut(memory, group));
    if (!products_too) return COX_OK;
    sets->own.root_from_word = shortcut_root_from_word;
    sets->own.root_word = shortcut_root_word;
    sets->own.unpack = shortcut_set_unpack;
    wall_shortcuts_add(streams);
    return COX_OK;
}
