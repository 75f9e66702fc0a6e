#include "core/general/elements/word_lists.h"

#include <stdlib.h>

#include "core/general/elements/words.h"

Status word_list_append(Work *work, WordList *list, Word word) {
    assert(list->count <= list->capacity);
    TRY(array_reserve(work, &list->words, &list->capacity, (size_t)list->count + 1, sizeof word));
    list->words[list->count++] = word;
    return COX_OK;
}

static int compare_listed_words(const void *a, const void *b) {
    return word_compare(*(const Word *)a, *(const Word *)b);
}

void word_list_sort(WordList *list) {
    int sorted = 1;
    while (sorted < list->count && word_compare(list->words[sorted - 1], list->words[sorted]) < 0)
        sorted++;
    if (sorted >= list->count) return;
    qsort(list->words, list->count, sizeof *list->words, compare_listed_words);
    int kept = 1;
    for (int k = 1; k < list->count; k++) {
        if (word_compare(list->words[kept - 1], list->words[k]))
            list->words[kept++] = list->words[k];
    }
    list->count = kept;
}

Status word_list_copy(Work *work, WordList list, WordList *copy) {
    *copy = (WordList){TRY_ALLOC(work, list.count, sizeof *list.words), list.count, list.count};
    for (int k = 0; k < list.count; k++) TRY(word_copy(work, list.words[k], &copy->words[k]));
    return COX_OK;
}

int word_set_find(WordList set, Word word) {
    if (!set.count) return -1;
    const Word *found = bsearch(&word, set.words, set.count, sizeof word, compare_listed_words);
    return found ? (int)(found - set.words) : -1;
}

bool word_set_is_subset(WordList a, WordList b) {
    for (int k = 0; k < a.count; k++) {
        if (word_set_find(b, a.words[k]) < 0) return false;
    }
    return true;
}

Status word_set_combine(Work *work, SetOperation operation, WordList a, WordList b,
                        WordList *result) {
    int capacity = a.count + (operation == SET_UNION ? b.count : 0), count = 0;
    Word *words = TRY_ALLOC(work, capacity, sizeof *words);
    for (int i = 0, j = 0; i < a.count || j < b.count;) {
        int order = i == a.count ? 1 : j == b.count ? -1 : word_compare(a.words[i], b.words[j]);
        if (operation == SET_UNION || (operation == SET_INTERSECTION ? order == 0 : order < 0)) {
            words[count++] = order <= 0 ? a.words[i] : b.words[j];
        }
        i += order <= 0;
        j += order >= 0;
    }
    *result = (WordList){words, count, capacity};
    return work_spend(work, capacity);
}
