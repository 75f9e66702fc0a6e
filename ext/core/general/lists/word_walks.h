/* Walks up from the identity, depth first. Each holds one word, and tries letters in their order.
 */
#ifndef COXETER_CORE_GENERAL_LISTS_WORD_WALKS_H
#define COXETER_CORE_GENERAL_LISTS_WORD_WALKS_H

#include "core/general/lists/small_roots.h"

typedef struct {
    Work *work;
    const General *g;
    Letters letters;
    int limit; /* on the length */
    bool started;
    bool shortlex;  /* only ShortLex words are taken, so each element comes once */
    bool below_top; /* only words that start a reduced word of the top are taken */
    SmallRoots small_roots;
    Weight rest;       /* the point of what is left of the top */
    Word dihedral_top; /* the top, if it has just two different letters; else empty */
} WordWalk;

/* Through the ShortLex words up to a length, which may be raised once the walk has ended. */
MUST_CHECK Status word_walk_start(Work *work, const General *g, int limit, WordWalk *walk);

/* Through the ShortLex words, or all the reduced words, of the elements below a top, which is given
 * by its ShortLex word. */
MUST_CHECK Status word_walk_start_below(Work *work, const General *g, Word top, bool shortlex,
                                        WordWalk *walk);

/* Moves to the first or next word in the order of a dictionary. After the last it starts again. */
MUST_CHECK Status word_walk_next(WordWalk *walk, bool *found);

/* Likewise, to the next whose length is the limit. */
MUST_CHECK Status word_walk_next_longest(WordWalk *walk, bool *found);

#endif
