#include "core/models/choice/subgroups.h"

#include "core/base/memo.h"
#include "core/finite/groups/group.h"
#include "core/general/elements/word_lists.h"
#include "core/general/numbers/general.h"
#include "core/models/choice/choice.h"

/* The price is about the effort of building a small group. */
enum { MAX_SUBGROUPS = 32, FIRST_SUBGROUP_PRICE = 20000 };

/* Up to this degree the general model multiplies about as fast as a finite group reads a word. */
enum { MAX_QUICK_DEGREE = 2 };

/* There all but a closure take about this effort for each operand. */
enum { QUICK_WORD_EFFORT = 1000 };

typedef struct {
    StandardSubgroup *kept[MAX_SUBGROUPS];
    int count;
    double forgone;   /* the effort of the calls since one was last considered */
    double surcharge; /* it grows whenever they were too many, so that building stays rare */
} Subgroups;

/* In the whole group's letters. */
struct RootWords {
    Work *memory;
    Word *reflections; /* by root; empty until it is needed */
    KeySet halves;     /* of those */
    Root *roots;       /* by half */
};

static const MemoKind subgroups_memo = {sizeof(Subgroups)};

bool subgroups_are_quicker(const Coxeter *group) {
    return group->general && group->general->field.degree > MAX_QUICK_DEGREE &&
           !coxeter_is_finite(group);
}

/* False, as soon as that is seen, if it is every generator. */
static bool find_proper_support(int rank, WordList words, Bits *support) {
    enum { STRETCH = 32 };
    Bits low = 0, high = 0;
    for (const Word *word = words.words; word < words.words + words.count; word++) {
        for (int k = 0; k < word->length;) {
            int end = k + STRETCH < word->length ? k + STRETCH : word->length;
            for (; k < end && rank <= 64; k++) low |= (Bits)1 << word->letters[k];
            for (; k < end; k++)
                *(word->letters[k] < 64 ? &low : &high) |= (Bits)1 << word->letters[k] % 64;
            if (bits_count(low) + bits_count(high) == rank) return false;
        }
    }
    support[0] = low;
    support[1] = high;
    return true;
}

/* One that is far larger than is needed could be slower than the whole group. */
static const StandardSubgroup *least_kept_subgroup(const Subgroups *all, const Bits *support) {
    const StandardSubgroup *least = NULL;
    int limit = SMALL_RANK + 2 * (bits_count(support[0]) + bits_count(support[1]));
    for (int k = 0; k < all->count; k++) {
        const StandardSubgroup *sub = all->kept[k];
        if ((support[0] & ~sub->members[0]) | (support[1] & ~sub->members[1])) continue;
        if (sub->group.rank > limit) continue;
        least = sub;
        limit = sub->group.rank;
    }
    return least;
}

/* When memory is short, a subgroup serves only one call. */
static double subgroup_price(const Work *work, const Subgroups *all, const Bits *support) {
    const Memos *memos = work->host->memos;
    double rank = bits_count(support[0]) + bits_count(support[1]);
    double price = FIRST_SUBGROUP_PRICE + 8 * rank * rank * rank + all->surcharge;
    bool is_short = all->forgone >= price && memos->memory_is_short && memos->memory_is_short();
    return is_short ? 16 * price : price;
}

static void forget_subgroup(void *kept) {
    const StandardSubgroup *sub = kept;
    memos_forget(sub->words->memory->host->memos, &sub->group);
}

static Status keep_subgroup(Work *memory, const Coxeter *group, const Bits *members,
                            Subgroups *all) {
    Diagram diagram;
    StandardSubgroup *sub = all->kept[all->count++] = TRY_ALLOC(memory, 1, sizeof *sub);
    struct RootWords *words = sub->words = TRY_ALLOC(memory, 1, sizeof *words);
    *words = (struct RootWords){memory, .halves = keyset_empty(KEYS_OF_ANY_SIZE)};
    TRY(work_defer(memory, forget_subgroup, sub));
    memcpy(sub->members, members, sizeof sub->members);
    TRY(subgroup_components(memory, group->diagram, members, sub->inner, &diagram,
                            &sub->components));
    for (int s = 0; s < group->rank; s++) {
        if (sub->inner[s] >= 0) sub->outer[sub->inner[s]] = (Generator)s;
    }
    TRY(coxeter_build(memory, &sub->components, diagram, HOLD_AS_FITS, &sub->group));
    words->reflections = TRY_ALLOC(memory, sub->group.finite->root_count, sizeof(Word));
    words->roots = TRY_ALLOC(memory, sub->group.finite->root_count, sizeof(Root));
    return COX_OK;
}

static Status start_afresh(Work *work, const Coxeter *group, Memo **memo) {
    double surcharge = ((const Subgroups *)(*memo)->state)->surcharge;
    memo_retire(*memo);
    TRY(memo_open(work, group, &subgroups_memo, NO_KEY, memo));
    ((Subgroups *)(*memo)->state)->surcharge = 4 * surcharge + FIRST_SUBGROUP_PRICE;
    return COX_OK;
}

Status subgroup_find(Work *work, const Coxeter *group, WordList words, double effort,
                     const StandardSubgroup **sub) {
    Bits support[2] = {0};
    Memo *memo;
    *sub = NULL;
    if (!find_proper_support(group->rank, words, support) || !(support[0] | support[1]))
        return COX_OK;
    TRY(memo_open(work, group, &subgroups_memo, NO_KEY, &memo));
    Subgroups *all = memo->state;
    if ((*sub = least_kept_subgroup(all, support))) return COX_OK;
    all->forgone += effort;
    if (all->forgone < subgroup_price(work, all, support)) return COX_OK;
    all->forgone = 0;
    Components components;
    bool finite;
    TRY(subgroup_classify(work, group->diagram, support, &components, &finite));
    if (!finite) return COX_OK;
    if (all->count == MAX_SUBGROUPS) TRY(start_afresh(work, group, &memo));
    all = memo->state;
    memo_begin(memo);
    TRY(keep_subgroup(&memo->work, group, support, all));
    memo_commit(memo);
    *sub = all->kept[all->count - 1];
    return COX_OK;
}

Status subgroup_of_words(Work *work, const Coxeter *group, Word u, Word w,
                         const StandardSubgroup **sub) {
    double effort = (double)(u.length + w.length) * group->general->field.degree;
    *sub = NULL;
    if (u.length > MAX_LENGTH) return COX_OK; /* the general model refuses it */
    return subgroup_find(work, group, (WordList){(Word[]){u, w}, 2, 2}, effort, sub);
}

Status subgroup_of_inversions(Work *work, const Coxeter *group, Word w,
                              const StandardSubgroup **sub) {
    double effort = (double)w.length * w.length * group->general->field.degree;
    return subgroup_find(work, group, (WordList){&w, 1, 1}, effort, sub);
}

static Status find_for_fill(Work *work, const Coxeter *group, WordList words,
                            const StandardSubgroup **sub) {
    double size = 4.0 * words.count * group->general->field.degree;
    return subgroup_find(work, group, words, size * size * size, sub);
}

Status subgroup_to_fill(Work *work, const Coxeter *group, WordList words,
                        const StandardSubgroup **sub) {
    if (subgroups_are_quicker(group)) return find_for_fill(work, group, words, sub);
    return subgroup_find(work, group, words, (double)QUICK_WORD_EFFORT * words.count, sub);
}

Status subgroup_to_close(Work *work, const Coxeter *group, RootSet set,
                         const StandardSubgroup **sub) {
    *sub = NULL;
    return set_is_infinite(group, set) ? COX_OK : find_for_fill(work, group, set.halves, sub);
}

Status subgroup_of_set(Work *work, const Coxeter *group, RootSet set,
                       const StandardSubgroup **sub) {
    *sub = NULL;
    return set_is_infinite(group, set) ? COX_OK : subgroup_to_fill(work, group, set.halves, sub);
}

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
    struct RootWords *words = sub->words;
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
