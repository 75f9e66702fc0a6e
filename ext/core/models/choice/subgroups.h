/* The finite standard subgroups that an infinite group keeps in its memo, and the way into them
 * and back. Their generators keep their order, so ShortLex words and halves are the same in both.
 */
#ifndef COXETER_CORE_MODELS_CHOICE_SUBGROUPS_H
#define COXETER_CORE_MODELS_CHOICE_SUBGROUPS_H

#include "core/base/keyset.h"
#include "core/models/model.h"

/* The roots that have been asked for, in the whole group's letters. */
typedef struct {
    Work *memory;
    Word *reflections; /* by root; empty until it is needed */
    KeySet halves;     /* of those */
    Root *roots;       /* by half */
} RootWords;

typedef struct {
    Coxeter group;
    Components components;
    Bits members[2];
    Generator inner[MAX_WORD_RANK]; /* by generator of the whole group: its number here, or -1 */
    Generator outer[MAX_WORD_RANK]; /* the reverse */
    RootWords *words;
} StandardSubgroup;

/* Whether even a product is quicker in a subgroup. */
bool subgroups_are_quicker(const Coxeter *group);

/* A finite subgroup that has all the letters of some words, or NULL. `effort` is about how many
 * steps the whole group would take. A subgroup is built only once enough could have been saved. It
 * lasts as if it were allocated from `work`, and so do the words of its roots. */
MUST_CHECK Status subgroup_find(Work *work, const Coxeter *group, WordList words, double effort,
                                const StandardSubgroup **sub);

/* The same for work in proportion to the letters; for as much on each inversion; and for work whose
 * result can be far larger than its operands. */
MUST_CHECK Status subgroup_of_words(Work *work, const Coxeter *group, Word u, Word w,
                                    const StandardSubgroup **sub);
MUST_CHECK Status subgroup_of_inversions(Work *work, const Coxeter *group, Word w,
                                         const StandardSubgroup **sub);
MUST_CHECK Status subgroup_to_fill(Work *work, const Coxeter *group, WordList words,
                                   const StandardSubgroup **sub);

/* The last of those for a set, which may be an infinite one; and for its closure. */
MUST_CHECK Status subgroup_of_set(Work *work, const Coxeter *group, RootSet set,
                                  const StandardSubgroup **sub);
MUST_CHECK Status subgroup_to_close(Work *work, const Coxeter *group, RootSet set,
                                    const StandardSubgroup **sub);

/* Into the subgroup. The words need not be reduced. A *wall* is a word that names the root of its
 * last letter; that is NO_ROOT if the subgroup lacks one of its letters. */
MUST_CHECK Status inner_word(Work *work, const StandardSubgroup *sub, Word word, Word *inner);
Generators inner_generators(const StandardSubgroup *sub, const Generators *generators);
MUST_CHECK Status inner_element(Work *work, const StandardSubgroup *sub, Word word, Element *w);
MUST_CHECK Status inner_root(Work *work, const StandardSubgroup *sub, Word wall, AnyRoot *root);

/* Leaves out the roots that the subgroup lacks. */
MUST_CHECK Status inner_set(Work *work, const StandardSubgroup *sub, WordList walls, RootSet *set);

/* And back. */
MUST_CHECK Status outer_element(Work *work, const StandardSubgroup *sub, Element w, Word *word);
MUST_CHECK Status outer_reflection(Work *work, const StandardSubgroup *sub, AnyRoot root,
                                   Word *word);
MUST_CHECK Status outer_half(Work *work, const StandardSubgroup *sub, AnyRoot root, Word *half);
MUST_CHECK Status outer_set(Work *work, const StandardSubgroup *sub, RootSet set, WordList *halves);

/* The rest serves any group. Where there is no subgroup, that is NULL and values stay as they are.
 */

static inline const Coxeter *subgroup_or(const StandardSubgroup *sub, const Coxeter *group) {
    return sub ? &sub->group : group;
}

/* Moves a set into a subgroup, and one back. */
MUST_CHECK Status subgroup_enter(Work *work, const Coxeter *group, RootSet *set,
                                 const StandardSubgroup **sub);
MUST_CHECK Status subgroup_leave(Work *work, const StandardSubgroup *sub, RootSet *set);

/* Moves elements into a subgroup. The second takes u, with w unless that is NULL, and is for work
 * that gains only if subgroups_are_quicker. */
MUST_CHECK Status subgroup_enter_elements(Work *work, const Coxeter *group, ElementList list,
                                          const StandardSubgroup **sub);
MUST_CHECK Status subgroup_enter_pair(Work *work, const Coxeter *group, Element *u, Element *w,
                                      const StandardSubgroup **sub);

/* The first is for an element that the subgroup has. */
MUST_CHECK Status subgroup_move_in(Work *work, const StandardSubgroup *sub, Element *w);
MUST_CHECK Status subgroup_move_out(Work *work, const StandardSubgroup *sub, Element *w);
MUST_CHECK Status subgroup_move_root_out(Work *work, const StandardSubgroup *sub, AnyRoot *root);

/* As walker_at, for a walk with an empty I that keeps to the letters of w and of `steps`. Other
 * generators may be missing from its ascents. */
MUST_CHECK Status walker_within(Work *work, const Coxeter *group, Word w, Side side, Word steps,
                                Walker **walker);

#endif
