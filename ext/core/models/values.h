/* Elements, roots and sets of roots, of any group. Only the group's model looks inside them.
 *
 * They are small, and are passed by value. What they point to never changes, and lives in the Work
 * that made them or in that of an operand. */
#ifndef COXETER_CORE_MODELS_VALUES_H
#define COXETER_CORE_MODELS_VALUES_H

#include "core/base/work.h"
#include "core/diagrams/finite_roots.h"

/* A set of roots of a finite group. A small group's needs no allocation. */
typedef union {
    Bits small[2];
    Bits *large;
} BitValue;

typedef union {
    BitValue bits;          /* its inversions */
    const int16_t *entries; /* its window */
    Word word;              /* its ShortLex word */
} Element;

typedef union {
    Root number;
    Word half; /* the ShortLex word of its reflection, up to the middle letter */
} AnyRoot;

/* In a group whose roots are not numbered: the bytes that name a root, the root that points to such
 * bytes, and a copy that points only into `work`. */

static inline Bytes root_key(AnyRoot root) {
    return word_bytes(root.half);
}

static inline AnyRoot keyed_root(Bytes key) {
    return (AnyRoot){.half = bytes_word(key)};
}

MUST_CHECK static inline Status root_copy(Work *work, AnyRoot root, AnyRoot *copy) {
    return word_copy(work, root.half, &copy->half);
}

/* An infinite set. Its mark lies where a WordList has its capacity, which is never negative. */
typedef struct {
    uint64_t *switches;
    int count, mark;
} HeldSwitches;

enum { HELD_AS_SWITCHES = -1 };

_Static_assert(offsetof(HeldSwitches, mark) == offsetof(WordList, capacity), "the mark tells");

typedef union {
    BitValue bits;
    WordList halves; /* in ShortLex order */
    HeldSwitches strings;
} RootSet;

/* Elements in an order of their own, with repeats. */
typedef struct {
    Element *elements;
    int count;
} ElementList;

/* Roots in an order of their own, with repeats. */
typedef struct {
    AnyRoot *roots;
    int count;
} RootPath;

/* An order on roots, as a graph to be drawn. */
typedef struct {
    int count;
    AnyRoot *roots; /* in the order in which sets print */
    int *levels;    /* from 1, at the simple roots */
    int *above;     /* by root and generator: the root that it leads up to, plus one; or 0 */
} RootGraph;

MUST_CHECK static inline Status root_graph_new(Work *work, int count, int rank, RootGraph *graph) {
    graph->count = count;
    graph->roots = work_alloc(work, count, sizeof *graph->roots);
    graph->levels = work_alloc(work, count, sizeof *graph->levels);
    graph->above = work_alloc(work, count, rank * sizeof *graph->above);
    return graph->roots && graph->levels && graph->above ? COX_OK : work_failure(work);
}

/* A word. A short one needs no allocation; so a Spelled must not move. */
typedef struct {
    Word word;
    Generator room[SMALL_ROOTS];
} Spelled;

#endif
