/* Generators, and sets and sequences of them. */
#ifndef COXETER_CORE_DIAGRAMS_GENERATORS_H
#define COXETER_CORE_DIAGRAMS_GENERATORS_H

#include "core/base/bits.h"
#include "core/base/work.h"

enum { MAX_RANK = 1000, MAX_WORD_RANK = 100, MAX_BOND = 1000 };

/* Of an element of an infinite group. */
enum { MAX_LENGTH = 100000 };

/* How far up a string of roots a set may change. */
enum { MAX_LEVEL = 1000000 };

/* Of the number field of an infinite group. */
enum { MAX_FIELD_DEGREE = 512 };

/* Generators are numbered from 0 here, whatever they are called in print. */
typedef int16_t Generator;

/* A set of generators. */
enum { GENERATOR_WORDS = (MAX_RANK + 63) / 64 };
typedef struct {
    Bits bits[GENERATOR_WORDS];
} Generators;

static inline Generators generators_all(int rank) {
    Generators all = {0};
    for (int k = 0; k < bits_words(rank); k++) all.bits[k] = bits_low(rank - 64 * k);
    return all;
}

static inline int generators_count(const Generators *generators) {
    int count = 0;
    for (int k = 0; k < GENERATOR_WORDS; k++) count += bits_count(generators->bits[k]);
    return count;
}

typedef struct {
    const Generator *letters;
    int length;
} Word;

typedef struct {
    Word *words;
    int count, capacity;
} WordList;

MUST_CHECK static inline Status word_copy(Work *work, Word w, Word *copy) {
    *copy = (Word){work_grow(work, w.letters, w.length, w.length, sizeof *w.letters), w.length};
    return copy->letters ? COX_OK : work_failure(work);
}

static inline Bytes word_bytes(Word word) {
    return (Bytes){word.letters, word.length * sizeof *word.letters};
}

static inline Word bytes_word(Bytes bytes) {
    return (Word){bytes.bytes, (int)(bytes.size / sizeof(Generator))};
}

/* Whether a comes before, with or after b in the ShortLex order: below, at or above 0. */
static inline int word_compare(Word a, Word b) {
    if (a.length != b.length) return a.length - b.length;
    for (int k = 0; k < a.length; k++) {
        if (a.letters[k] != b.letters[k]) return a.letters[k] - b.letters[k];
    }
    return 0;
}

typedef enum { SIDE_LEFT, SIDE_RIGHT } Side;

#endif
