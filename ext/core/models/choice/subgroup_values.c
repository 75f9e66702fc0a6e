/* Moving elements, roots and sets into a subgroup and back. */
#include "core/finite/groups/group.h"
#include "core/general/elements/word_lists.h"
#include "core/models/choice/subgroups.h"

static Status rename_letters(Work *work, const Generator *names, Word word, Word *renamed) {
    Generator *letters = TRY_ALLOC(work, word.length, sizeof *letters);
    for (int k = 0; k < word.length; k++) letters[k] = names[word.letters[k]];
    *renamed = (Word){letters, word.length};
    return work_spend(work, word.length);
}

Status inner_word(Work *work, const StandardSubgroup *sub, Word word, Word *inner) {
    return rename_letters(work, sub->inner, word, inner);
}

Generators inner_generators(const StandardSubgroup *sub, const Generators *generators) {
    Generators inner = {0};
    for (int s = 0; s < sub->group.rank; s++) {
        if (bits_has(generators->bits, sub->outer[s])) bits_add(inner.bits, s);
    }
    return inner;
}

Status inner_element(Work *work, const StandardSubgroup *sub, Word word, Element *w) {
    TRY(inner_word(work, sub, word, &word));
    return sub->group.elements->from_word(work, &sub->group, word, w);
}

Status inner_root(Work *work, const StandardSubgroup *sub, Word wall, AnyRoot *root) {
    const FiniteGroup *g = sub->group.finite;
    Root image = NO_ROOT;
    Bytes key = word_bytes(wall);
    int known = keyset_find(&sub->words->halves, &key);
    root->number = known < 0 ? NO_ROOT : sub->words->roots[known];
    if (known >= 0) return work_spend(work, wall.length);
    for (int k = wall.length - 1; k >= 0; k--) {
        int s = sub->inner[wall.letters[k]];
        if (s < 0) return COX_OK;
        Root simple = g->nodes[s].root;
        image = k == wall.length - 1 ? simple : root_reflect(g, simple, image);
    }
    root->number = root_positive(image);
    TRY(work_spend(work, 4 * (size_t)wall.length));
    return outer_half(work, sub, *root, &wall); /* to know it next time */
}

Status inner_set(Work *work, const StandardSubgroup *sub, WordList walls, RootSet *set) {
    const SetModel *sets = sub->group.sets;
    TRY(sets->start(work, &sub->group, set));
    for (int k = 0; k < walls.count; k++) {
        AnyRoot root;
        TRY(inner_root(work, sub, walls.words[k], &root));
        if (root.number != NO_ROOT) TRY(sets->add(work, &sub->group, set, root));
    }
    sets->finish(&sub->group, set);
    return COX_OK;
}

Status outer_element(Work *work, const StandardSubgroup *sub, Element w, Word *word) {
    Spelled spelled;
    TRY(sub->group.elements->word(work, &sub->group, w, &spelled));
    return rename_letters(work, sub->outer, spelled.word, word);
}

static Status spell_root(Work *work, const StandardSubgroup *sub, AnyRoot root) {
    RootWords *words = sub->words;
    Spelled spelled;
    Word word;
    int number;
    WorkMark mark = work_mark(work);
    TRY(sub->group.sets->root_word(work, &sub->group, root, &spelled));
    TRY(rename_letters(words->memory, sub->outer, spelled.word, &word));
    TRY(word_number(words->memory, &words->halves, (Word){word.letters, (word.length + 1) / 2},
                    &number));
    words->roots[number] = root.number;
    words->reflections[root.number] = word;
    work_rewind(work, mark);
    return COX_OK;
}

Status outer_reflection(Work *work, const StandardSubgroup *sub, AnyRoot root, Word *word) {
    if (!sub->words->reflections[root.number].length) TRY(spell_root(work, sub, root));
    *word = sub->words->reflections[root.number];
    return COX_OK;
}

Status outer_half(Work *work, const StandardSubgroup *sub, AnyRoot root, Word *half) {
    TRY(outer_reflection(work, sub, root, half));
    half->length = (half->length + 1) / 2;
    return COX_OK;
}

Status subgroup_enter(Work *work, const Coxeter *group, RootSet *set,
                      const StandardSubgroup **sub) {
    *sub = NULL;
    if (!coxeter_is_finite(group)) TRY(subgroup_of_set(work, group, *set, sub));
    return *sub ? inner_set(work, *sub, set->halves, set) : COX_OK;
}

Status subgroup_enter_elements(Work *work, const Coxeter *group, ElementList list,
                               const StandardSubgroup **sub) {
    *sub = NULL;
    if (coxeter_is_finite(group)) return COX_OK;
    WordList words = {TRY_ALLOC(work, list.count, sizeof *words.words), list.count, list.count};
    for (int k = 0; k < list.count; k++) words.words[k] = list.elements[k].word;
    TRY(subgroup_to_fill(work, group, words, sub));
    for (int k = 0; *sub && k < list.count; k++)
        TRY(subgroup_move_in(work, *sub, &list.elements[k]));
    return COX_OK;
}

Status subgroup_enter_pair(Work *work, const Coxeter *group, Element *u, Element *w,
                           const StandardSubgroup **sub) {
    *sub = NULL;
    if (!subgroups_are_quicker(group)) return COX_OK;
    Element pair[] = {*u, w ? *w : (Element){.word = {0}}};
    TRY(subgroup_enter_elements(work, group, (ElementList){pair, 2}, sub));
    *u = pair[0];
    if (w) *w = pair[1];
    return COX_OK;
}

Status subgroup_move_in(Work *work, const StandardSubgroup *sub, Element *w) {
    return sub ? inner_element(work, sub, w->word, w) : COX_OK;
}

Status subgroup_move_out(Work *work, const StandardSubgroup *sub, Element *w) {
    return sub ? outer_element(work, sub, *w, &w->word) : COX_OK;
}

Status subgroup_move_root_out(Work *work, const StandardSubgroup *sub, AnyRoot *root) {
    return sub ? outer_half(work, sub, *root, &root->half) : COX_OK;
}

Status subgroup_leave(Work *work, const StandardSubgroup *sub, RootSet *set) {
    return sub ? outer_set(work, sub, *set, &set->halves) : COX_OK;
}

/* The subgroup has no windows, so its roots come in ShortLex order. */
Status outer_set(Work *work, const StandardSubgroup *sub, RootSet set, WordList *halves) {
    AnyRoot root;
    Word half = {NULL, 0};
    int count = sub->group.sets->count(&sub->group, set);
    *halves = (WordList){TRY_ALLOC(work, count, sizeof half), 0, count};
    for (int cursor = 0; sub->group.sets->next(&sub->group, set, &cursor, &root);) {
        TRY(outer_half(work, sub, root, &half));
        assert(!halves->count || word_compare(halves->words[halves->count - 1], half) < 0);
        halves->words[halves->count++] = half;
    }
    return COX_OK;
}
