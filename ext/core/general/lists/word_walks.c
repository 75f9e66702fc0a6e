#include "core/general/lists/word_walks.h"

Status word_walk_start(Work *work, const General *g, int limit, WordWalk *walk) {
    *walk = (WordWalk){.work = work, .g = g, .limit = limit, .shortlex = true};
    return small_roots_start(work, g, &walk->small_roots);
}

Status word_walk_start_below(Work *work, const General *g, Word top, bool shortlex,
                             WordWalk *walk) {
    TRY(word_walk_start(work, g, top.length, walk));
    walk->shortlex = shortlex;
    walk->below_top = true;
    bool alternates = top.length >= 2;
    for (int k = 2; k < top.length && alternates; k++)
        alternates = top.letters[k] == top.letters[k - 2];
    if (alternates) walk->dihedral_top = top;
    return word_point(work, g, top, &walk->rest);
}

/* In a dihedral group only the longest element has a second reduced word. That spares finding the
 * small roots, which are as many as the bond. */
static Status word_walk_allows(WordWalk *walk, int s, bool *allowed) {
    Word word = letters_word(&walk->letters), top = walk->dihedral_top;
    if (!top.length) return shortlex_allows(&walk->small_roots, word, s, allowed);
    *allowed = word.length + 1 < top.length || word.letters[0] == top.letters[0];
    return COX_OK;
}

/* Appends the first letter from s on that may follow, if there is one. */
static Status word_walk_extend(WordWalk *walk, int s, bool *extended) {
    *extended = false;
    if (walk->letters.count == walk->limit) return COX_OK;
    for (; s < walk->g->rank; s++) {
        *extended = !walk->below_top || weight_sign(&walk->rest, s) < 0;
        if (*extended && walk->shortlex) TRY(word_walk_allows(walk, s, extended));
        if (!*extended) continue;
        ARRAY_PUSH(walk->work, &walk->letters, (Generator)s);
        if (walk->below_top) weight_reflect(&walk->rest, s);
        break;
    }
    return weight_status(&walk->rest);
}

Status word_walk_next(WordWalk *walk, bool *found) {
    *found = true;
    if (walk->started) TRY(word_walk_extend(walk, 0, found));
    while (!*found && walk->letters.count) {
        int s = walk->letters.items[--walk->letters.count];
        if (walk->below_top) weight_reflect(&walk->rest, s);
        TRY(word_walk_extend(walk, s + 1, found));
    }
    walk->started = *found;
    return COX_OK;
}

Status word_walk_next_longest(WordWalk *walk, bool *found) {
    do {
        TRY(word_walk_next(walk, found));
    } while (*found && walk->letters.count < walk->limit);
    return COX_OK;
}
