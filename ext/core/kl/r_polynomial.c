/* R by its definition, down the ShortLex word of w. For a descent s of w,
 *
 *     R(x, w) = R(xs, ws) if s is a descent of x, and else (q - 1) R(x, ws) + q R(xs, ws).
 *
 * A *fork* is a pair (x, w) of the second kind, with x < w. The memo keeps the polynomial of each
 * fork, by a number for the word of w and the walker's snapshot of x. */
#include <string.h>

#include "core/base/memo.h"
#include "core/kl/answers.h"
#include "core/kl/kl.h"
#include "core/models/choice/subgroups.h"
#include "core/models/walker.h"

/* In place of a fork's number. */
enum { FORK_OF_ZERO = -2, FORK_OF_ONE = -1 };

enum { NOT_YET_KNOWN = -1 };

typedef struct {
    Answers answers;
    KeySet words;           /* each as the number of a shorter one, and a letter */
    KeySet forks;           /* the number of a word, in 8 bytes, and then a snapshot */
    ARRAY(int32_t) numbers; /* of each fork's polynomial */
} RMemo;

static const MemoKind r_memo_kind = {sizeof(RMemo)};

typedef struct {
    int fork, length, top_length; /* of x and w */
    bool is_open;                 /* its branches have been found */
    int branches[2];              /* of x and xs */
} Fork;

typedef struct {
    Work *work, *memory;
    RMemo *memo;
    Walker *walker;
    Word w;
    int *prefixes; /* the number of the word of each length */
    ARRAY(unsigned char) key;
    ARRAY(Fork) pending;
} RSearch;

static Status restore_fork(RSearch *search, int fork) {
    const Bytes *key = keyset_key(&search->memo->forks, fork);
    Snapshot x = {(const char *)key->bytes + sizeof(int64_t), key->size - sizeof(int64_t)};
    return search->walker->restore(search->walker, x);
}

/* Takes the walker and w down together while they share descents. */
static Status descend_together(RSearch *search, int *length, int *top_length) {
    for (; *top_length && walker_descends(search->walker, search->w.letters[*top_length - 1]);
         --*length) {
        TRY(search->walker->step(search->walker, search->w.letters[--*top_length]));
    }
    return COX_OK;
}

/* Whether the walker's element is below that prefix of w. It moves the walker. */
static Status walks_below(RSearch *search, int length, int top_length, bool *below) {
    for (; length && length <= top_length; top_length--) {
        TRY(descend_together(search, &length, &top_length));
    }
    *below = !length;
    return work_spend(search->work, search->w.length);
}

/* The fork to which the walker's element and a prefix of w above it lead. */
static Status reach_fork(RSearch *search, int length, int top_length, int *fork) {
    RMemo *memo = search->memo;
    Snapshot x;
    *fork = FORK_OF_ONE;
    if (length == top_length) return COX_OK;
    TRY(descend_together(search, &length, &top_length));
    TRY(search->walker->save(search->walker, &x));
    int64_t word = search->prefixes[top_length];
    TRY(ARRAY_RESERVE(search->work, &search->key, sizeof word + x.size));
    memcpy(search->key.items, &word, sizeof word);
    memcpy(search->key.items + sizeof word, x.bytes, x.size);
    TRY(keyset_number(search->memory, &memo->forks,
                      &(Bytes){search->key.items, sizeof word + x.size}, fork));
    if (*fork == memo->numbers.count) ARRAY_PUSH(search->memory, &memo->numbers, NOT_YET_KNOWN);
    if (memo->numbers.items[*fork] != NOT_YET_KNOWN) return COX_OK;
    ARRAY_PUSH(search->work, &search->pending, (Fork){*fork, length, top_length, false, {0}});
    return COX_OK;
}

static Status open_fork(RSearch *search, Fork *fork) {
    int s = search->w.letters[fork->top_length - 1];
    bool below;
    fork->is_open = true;
    TRY(restore_fork(search, fork->fork));
    TRY(reach_fork(search, fork->length, fork->top_length - 1, &fork->branches[0]));
    TRY(restore_fork(search, fork->fork));
    TRY(search->walker->step(search->walker, s));
    TRY(walks_below(search, fork->length + 1, fork->top_length - 1, &below));
    fork->branches[1] = FORK_OF_ZERO;
    if (!below) return COX_OK;
    TRY(restore_fork(search, fork->fork));
    TRY(search->walker->step(search->walker, s));
    return reach_fork(search, fork->length + 1, fork->top_length - 1, &fork->branches[1]);
}

static Status fork_polynomial(const RSearch *search, int fork, Polynomial *r) {
    const RMemo *memo = search->memo;
    if (fork < 0) return polynomial_constant(search->work, fork == FORK_OF_ONE, r);
    return polynomial_numbered(search->work, &memo->answers.polynomials, memo->numbers.items[fork],
                               r);
}

static Status close_fork(RSearch *search, Fork fork) {
    Polynomial stay, rise, r;
    int number;
    WorkMark mark = work_mark(search->work);
    TRY(fork_polynomial(search, fork.branches[0], &stay));
    TRY(fork_polynomial(search, fork.branches[1], &rise));
    int width = stay.width > rise.width ? stay.width : rise.width;
    TRY(polynomial_new(search->work, stay.terms + 1, width + 1, &r));
    polynomial_add(r, 1, 1, stay);
    polynomial_add(r, -1, 0, stay);
    polynomial_add(r, 1, 1, rise);
    polynomial_settle(&r);
    TRY(polynomial_number(search->work, search->memory, &search->memo->answers.polynomials, r,
                          &number));
    search->memo->numbers.items[fork.fork] = number;
    work_rewind(search->work, mark);
    return COX_OK;
}

/* For u < w. */
static Status search_forks(RSearch *search, const Coxeter *group, Word u, int *number) {
    RMemo *memo = search->memo;
    Word w = search->w;
    if (!(search->prefixes = work_alloc(search->work, w.length + 1, sizeof(int)))) {
        return work_failure(search->work);
    }
    search->prefixes[0] = -1;
    for (int k = 0; k < w.length; k++) {
        int word[2] = {search->prefixes[k], w.letters[k]};
        TRY(keyset_number(search->memory, &memo->words, word, &search->prefixes[k + 1]));
    }
    int first;
    TRY(walker_at(search->work, group, u, SIDE_RIGHT, &search->walker));
    TRY(reach_fork(search, u.length, w.length, &first));
    while (search->pending.count) {
        int last = search->pending.count - 1;
        Fork fork = search->pending.items[last];
        if (memo->numbers.items[fork.fork] != NOT_YET_KNOWN) {
            search->pending.count--;
        } else if (fork.is_open) {
            TRY(close_fork(search, fork));
        } else {
            TRY(open_fork(search, &fork));
            search->pending.items[last] = fork;
        }
    }
    *number = memo->numbers.items[first];
    return COX_OK;
}

/* In a dihedral group R depends only on the difference d > 0 in length. The branches of a fork have
 * d - 1 and d - 2, and the second is 0 unless d > 2. So R is (q - 1)(q^(d-1) - q^(d-2) + ...). */
static Status dihedral_r(Work *work, int difference, Polynomial *r) {
    TRY(polynomial_new(work, difference + 1, 1, r));
    for (int k = difference, sign = 1; k >= 0; k--, sign = -sign)
        *polynomial_term(*r, k) = k == difference || k == 0 ? sign : 2 * sign;
    return COX_OK;
}

/* For u < w. */
static Status compute_r(Work *work, Memo *memo, const Coxeter *group, Element u, Element w,
                        int *number) {
    RMemo *own = memo->state;
    const StandardSubgroup *sub;
    TRY(subgroup_enter_pair(work, group, &u, &w, &sub));
    if (sub) {
        Polynomial r;
        TRY(r_polynomial(work, &sub->group, u, w, &r));
        return polynomial_number(work, &memo->work, &own->answers.polynomials, r, number);
    }
    Spelled lower, upper;
    TRY(group->elements->word(work, group, u, &lower));
    TRY(group->elements->word(work, group, w, &upper));
    RSearch search = {.work = work, .memory = &memo->work, .memo = own, .w = upper.word};
    return search_forks(&search, group, lower.word, number);
}

Status r_polynomial(Work *work, const Coxeter *group, Element u, Element w, Polynomial *r) {
    const ElementModel *elements = group->elements;
    Memo *memo;
    TRY(memo_open(work, group, &r_memo_kind, NO_KEY, &memo));
    RMemo *own = memo->state;
    if (!own->words.key_bytes) {
        answers_start(&own->answers);
        own->words = keyset_empty(sizeof(int[2]));
        own->forks = keyset_empty(KEYS_OF_ANY_SIZE);
    }
    int number = answers_find(&own->answers, group, u, w);
    if (number < 0) {
        bool below;
        int difference = elements->length(group, w) - elements->length(group, u);
        TRY(elements->bruhat_le(work, group, u, w, &below));
        if (!below || !difference) return polynomial_constant(work, below, r);
        Generators support = elements->support(group, w);
        if (generators_count(&support) <= 2) return dihedral_r(work, difference, r);
        memo_begin(memo);
        TRY(compute_r(work, memo, group, u, w, &number));
        TRY(answers_add(&memo->work, &own->answers, group, u, w, number));
        memo_commit(memo);
    }
    return polynomial_numbered(work, &own->answers.polynomials, number, r);
}
