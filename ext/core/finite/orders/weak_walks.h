/* Streams over the weak order: an interval, and the reduced words of an element.
 * Each `_next` is called before the first item too. The elements given must outlive the stream. */
#ifndef COXETER_CORE_FINITE_ORDERS_WEAK_WALKS_H
#define COXETER_CORE_FINITE_ORDERS_WEAK_WALKS_H

#include "core/finite/groups/chamber.h"

typedef struct {
    const FiniteGroup *g;
    const Bits *bottom, *top;
    bool started;
    int length;      /* of the element */
    int last_length; /* may be lowered after the start: no climb passes it */
    Bits *element;
    Chamber chamber;
} WeakInterval;

MUST_CHECK Status weak_interval_start(Work *work, const FiniteGroup *g, const Bits *bottom,
                                      const Bits *top, WeakInterval *interval);
bool weak_interval_next(WeakInterval *interval);

/* The same elements, as the ShortLex words that lead up from the bottom come in a dictionary. */
typedef struct {
    WeakInterval interval;
    Generator *letters;
    int depth;
    int *bars; /* by root: how often an earlier letter of the alphabet could have crossed it */
} ShortlexInterval;

MUST_CHECK Status shortlex_interval_start(Work *work, const FiniteGroup *g, const Bits *bottom,
                                          const Bits *top, ShortlexInterval *walk);
bool shortlex_interval_next(ShortlexInterval *walk);

/* In lexicographic order. */
typedef struct {
    const FiniteGroup *g;
    const Bits *element;
    bool started;
    int length;
    Generator *letters;
    Chamber chamber;
} ReducedWords;

MUST_CHECK Status reduced_words_start(Work *work, const FiniteGroup *g, const Bits *element,
                                      ReducedWords *words);
bool reduced_words_next(ReducedWords *words);

#endif
