/* Lists of words, and sets as sorted lists. A list does not copy the letters. */
#ifndef COXETER_CORE_GENERAL_ELEMENTS_WORD_LISTS_H
#define COXETER_CORE_GENERAL_ELEMENTS_WORD_LISTS_H

#include "core/base/keyset.h"
#include "core/base/operations.h"
#include "core/diagrams/generators.h"

MUST_CHECK Status word_list_append(Work *work, WordList *list, Word word);

/* Makes it a set: in ShortLex order, without repeats. */
void word_list_sort(WordList *list);

/* With the letters too. */
MUST_CHECK Status word_list_copy(Work *work, WordList list, WordList *copy);

/* The place of a word in a set, or -1. */
int word_set_find(WordList set, Word word);

bool word_set_is_subset(WordList a, WordList b);

MUST_CHECK Status word_set_combine(Work *work, SetOperation operation, WordList a, WordList b,
                                   WordList *result);

/* Words as the keys of a KeySet of any size, which copies them. */

MUST_CHECK static inline Status word_number(Work *work, KeySet *set, Word word, int *number) {
    Bytes key = word_bytes(word);
    return keyset_number(work, set, &key, number);
}

static inline Word word_with_number(const KeySet *set, int number) {
    return bytes_word(*(const Bytes *)keyset_key(set, number));
}

#endif
