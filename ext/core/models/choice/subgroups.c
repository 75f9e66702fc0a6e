/* Finding a subgroup, and deciding when to build one. */
#include "core/models/choice/subgroups.h"

#include "core/base/memo.h"
#include "core/finite/groups/group.h"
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

static const MemoKind subgroups_memo = {sizeof(Subgroups)};

bool subgroups_are_quicker(const Coxeter *group) {
    return group->general && group->general->field.degree > MAX_QUICK_DEGREE &&
           !coxeter_is_finite(group);
}

/* False, as soon as that is seen, if it is every generator. */
static bool find_proper_support(int rank, WordList words, Bits *support) {
    enum { STRETCH = 32 };
    Bits low = 0, high = 0;
    for (int w = 0; w < words.count; w++) {
        const Word *word = &words.words[w];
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
    RootWords *words = sub->words = TRY_ALLOC(memory, 1, sizeof *words);
    *words = (RootWords){memory, .halves = keyset_empty(KEYS_OF_ANY_SIZE)};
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
