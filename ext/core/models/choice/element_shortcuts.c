#include "core/models/choice/shortcuts.h"
#include "core/models/choice/subgroups.h"
#include "core/models/general/general.h"

static Status shortcut_multiply(Work *work, const Coxeter *group, Element u, Element w,
                                Element *product) {
    const StandardSubgroup *sub;
    TRY(subgroup_of_words(work, group, u.word, w.word, &sub));
    if (!sub) return general_elements.multiply(work, group, u, w, product);
    TRY(inner_element(work, sub, u.word, &u));
    TRY(inner_element(work, sub, w.word, &w));
    TRY(sub->group.elements->multiply(work, &sub->group, u, w, &w));
    return outer_element(work, sub, w, &product->word);
}

static Status shortcut_from_word(Work *work, const Coxeter *group, Word word, Element *w) {
    const StandardSubgroup *sub;
    TRY(subgroup_of_words(work, group, word, (Word){0}, &sub));
    if (!sub) return general_elements.from_word(work, group, word, w);
    TRY(inner_element(work, sub, word, w));
    return outer_element(work, sub, *w, &w->word);
}

static Status shortcut_unpack(Work *work, const Coxeter *group, const unsigned char *bytes,
                              size_t size, bool trusted, Element *w, PackFault *fault) {
    Element normal;
    TRY(general_elements.unpack(work, group, bytes, size, true, w, fault));
    if (trusted || *fault != PACK_VALID) return COX_OK;
    TRY(shortcut_from_word(work, group, w->word, &normal));
    if (word_compare(w->word, normal.word)) *fault = PACK_FORGED;
    return COX_OK;
}

static Status shortcut_inverse(Work *work, const Coxeter *group, Element w, Element *inverse) {
    const StandardSubgroup *sub;
    TRY(subgroup_of_words(work, group, w.word, (Word){0}, &sub));
    if (!sub) return general_elements.inverse(work, group, w, inverse);
    TRY(inner_element(work, sub, w.word, &w));
    TRY(sub->group.elements->inverse(work, &sub->group, w, &w));
    return outer_element(work, sub, w, &inverse->word);
}

static Status shortcut_descents(Work *work, const Coxeter *group, Element w, Side side,
                                Generators *descents) {
    const StandardSubgroup *sub;
    Generators inner;
    TRY(subgroup_of_words(work, group, w.word, (Word){0}, &sub));
    if (!sub) return general_elements.descents(work, group, w, side, descents);
    TRY(inner_element(work, sub, w.word, &w));
    TRY(sub->group.elements->descents(work, &sub->group, w, side, &inner));
    *descents = (Generators){0};
    for (int s = 0; s < sub->group.rank; s++) {
        if (bits_has(inner.bits, s)) bits_add(descents->bits, sub->outer[s]);
    }
    return COX_OK;
}

static Status shortcut_order(Work *work, const Coxeter *group, Element w, Natural *order) {
    const StandardSubgroup *sub;
    TRY(subgroup_to_fill(work, group, (WordList){&w.word, 1, 1}, &sub));
    if (!sub) return general_elements.order(work, group, w, order);
    TRY(inner_element(work, sub, w.word, &w));
    return sub->group.elements->order(work, &sub->group, w, order);
}

static Status shortcut_reflection_length(Work *work, const Coxeter *group, Element w, int *length) {
    const StandardSubgroup *sub;
    TRY(subgroup_to_fill(work, group, (WordList){&w.word, 1, 1}, &sub));
    if (!sub) return general_elements.reflection_length(work, group, w, length);
    TRY(inner_element(work, sub, w.word, &w));
    return sub->group.elements->reflection_length(work, &sub->group, w, length);
}

static Status shortcut_weak_le(Work *work, const Coxeter *group, Element u, Element w,
                               bool *below) {
    const StandardSubgroup *sub;
    TRY(subgroup_of_words(work, group, u.word, w.word, &sub));
    if (!sub) return general_elements.weak_le(work, group, u, w, below);
    TRY(inner_element(work, sub, u.word, &u));
    TRY(inner_element(work, sub, w.word, &w));
    return sub->group.elements->weak_le(work, &sub->group, u, w, below);
}

static Status shortcut_bruhat_le(Work *work, const Coxeter *group, Element u, Element w,
                                 bool *below) {
    const StandardSubgroup *sub;
    TRY(subgroup_of_words(work, group, u.word, w.word, &sub));
    if (!sub) return general_elements.bruhat_le(work, group, u, w, below);
    TRY(inner_element(work, sub, u.word, &u));
    TRY(inner_element(work, sub, w.word, &w));
    return sub->group.elements->bruhat_le(work, &sub->group, u, w, below);
}

/* An operand that is the answer need not be spelt again, as is usual in an aggregate. */
static Status shortcut_combine(Work *work, const Coxeter *group, LatticeOperation operation,
                               Element *so_far, Element w, bool *exists) {
    const StandardSubgroup *sub;
    Word words[] = {so_far->word, w.word};
    Element inner[2];
    TRY(subgroup_to_fill(work, group, (WordList){words, 2, 2}, &sub));
    if (!sub) return general_elements.combine(work, group, operation, so_far, w, exists);
    const ElementModel *elements = sub->group.elements;
    for (int k = 0; k < 2; k++) TRY(inner_element(work, sub, words[k], &inner[k]));
    Element result = inner[0];
    TRY(elements->combine(work, &sub->group, operation, &result, inner[1], exists));
    for (int k = 0; k < 2; k++) {
        so_far->word = words[k];
        if (elements->equal(&sub->group, result, inner[k])) return COX_OK;
    }
    TRY(elements->settle(work, &sub->group, operation, &result));
    return outer_element(work, sub, result, &so_far->word);
}

static Status shortcut_projection(Work *work, const Coxeter *group, Element w,
                                  const Generators *generators, Element *projection) {
    const StandardSubgroup *sub;
    TRY(subgroup_of_words(work, group, w.word, (Word){0}, &sub));
    if (!sub) return general_elements.projection(work, group, w, generators, projection);
    Generators inner = inner_generators(sub, generators);
    TRY(inner_element(work, sub, w.word, &w));
    TRY(sub->group.elements->projection(work, &sub->group, w, &inner, &w));
    return outer_element(work, sub, w, &projection->word);
}

static Status shortcut_coset(Work *work, const Coxeter *group, Element w,
                             const Generators *generators, Element *coset) {
    const StandardSubgroup *sub;
    TRY(subgroup_of_words(work, group, w.word, (Word){0}, &sub));
    if (!sub) return general_elements.coset(work, group, w, generators, coset);
    Generators inner = inner_generators(sub, generators);
    TRY(inner_element(work, sub, w.word, &w));
    TRY(sub->group.elements->coset(work, &sub->group, w, &inner, &w));
    return outer_element(work, sub, w, &coset->word);
}

static Status shortcut_longest(Work *work, const Coxeter *group, const Generators *generators,
                               Element *longest, bool *exists) {
    Generator letters[MAX_WORD_RANK];
    Word all = {letters, 0};
    const StandardSubgroup *sub;
    for (int s = 0; s < group->rank; s++) {
        if (bits_has(generators->bits, s)) letters[all.length++] = (Generator)s;
    }
    TRY(subgroup_to_fill(work, group, (WordList){&all, 1, 1}, &sub));
    if (!sub) return general_elements.longest(work, group, generators, longest, exists);
    Generators inner = inner_generators(sub, generators);
    TRY(sub->group.elements->longest(work, &sub->group, &inner, longest, exists));
    return outer_element(work, sub, *longest, &longest->word);
}

static Status shortcut_reflection(Work *work, const Coxeter *group, AnyRoot root,
                                  Element *reflection) {
    const StandardSubgroup *sub;
    TRY(subgroup_of_words(work, group, root.half, root.half, &sub));
    if (!sub) return general_elements.reflection(work, group, root, reflection);
    TRY(inner_root(work, sub, root.half, &root));
    return outer_reflection(work, sub, root, &reflection->word);
}

static Status shortcut_inversions(Work *work, const Coxeter *group, Element w, RootSet *set) {
    const StandardSubgroup *sub;
    TRY(subgroup_of_inversions(work, group, w.word, &sub));
    if (!sub) return general_elements.inversions(work, group, w, set);
    TRY(inner_element(work, sub, w.word, &w));
    TRY(sub->group.elements->inversions(work, &sub->group, w, set));
    return outer_set(work, sub, *set, &set->halves);
}

static Status shortcut_from_inversions(Work *work, const Coxeter *group, RootSet set, Element *w,
                                       bool *exists) {
    const StandardSubgroup *sub;
    TRY(subgroup_of_set(work, group, set, &sub));
    if (!sub) return general_elements.from_inversions(work, group, set, w, exists);
    TRY(inner_set(work, sub, set.halves, &set));
    TRY(sub->group.elements->from_inversions(work, &sub->group, set, w, exists));
    return exists && !*exists ? COX_OK : outer_element(work, sub, *w, &w->word);
}

void element_shortcuts_add(ElementModel *elements, bool products_too) {
    elements->order = shortcut_order;
    elements->reflection_length = shortcut_reflection_length;
    elements->combine = shortcut_combine;
    elements->inversions = shortcut_inversions;
    elements->from_inversions = shortcut_from_inversions;
    if (!products_too) return;
    elements->from_word = shortcut_from_word;
    elements->unpack = shortcut_unpack;
    elements->descents = shortcut_descents;
    elements->multiply = shortcut_multiply;
    elements->inverse = shortcut_inverse;
    elements->weak_le = shortcut_weak_le;
    elements->bruhat_le = shortcut_bruhat_le;
    elements->projection = shortcut_projection;
    elements->coset = shortcut_coset;
    elements->longest = shortcut_longest;
    elements->reflection = shortcut_reflection;
}
