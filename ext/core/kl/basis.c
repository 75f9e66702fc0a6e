#include "core/kl/basis.h"

#include <stdlib.h>

#include "core/kl/sweep.h"

/* Up to this rank, a table of cosets has a column for every generator, and so serves more tops. */
enum { MAX_FULL_TABLE_RANK = 12 };

static const MemoKind kl_memo_kind = {sizeof(KlMemo)};

Status kl_memo_open(Work *work, const Coxeter *group, Memo **memo) {
    TRY(memo_open(work, group, &kl_memo_kind, NO_KEY, memo));
    KlMemo *own = (*memo)->state;
    if (own->subgroups.key_bytes) return COX_OK;
    answers_start(&own->answers);
    own->subgroups = keyset_empty(sizeof(Generators[2]));
    return COX_OK;
}

KlTop kl_top(const KlMemo *memo, const Coxeter *group, Element w) {
    Bytes key = group->elements->key(group, &w);
    int number = keyset_find(&memo->answers.elements, &key);
    return number >= 0 && number < memo->tops.capacity ? memo->tops.items[number] : (KlTop){0};
}

Status kl_top_set(Memo *memo, const Coxeter *group, Element w, KlTop top) {
    KlMemo *own = memo->state;
    Bytes key = group->elements->key(group, &w);
    int number;
    memo_begin(memo);
    TRY(keyset_number(&memo->work, &own->answers.elements, &key, &number));
    TRY(ARRAY_RESERVE(&memo->work, &own->tops, (size_t)number + 1));
    own->tops.items[number] = top;
    memo_commit(memo);
    return COX_OK;
}

/* The side is the one whose subgroup has more reflections, or else more generators. */
Status kl_quotient(Work *work, const Coxeter *group, Element w, KlQuotient *quotient) {
    Spelled spelled;
    Generators left, right;
    Word plain, inverted;
    TRY(group->elements->word(work, group, w, &spelled));
    TRY(group->elements->descents(work, group, w, SIDE_LEFT, &left));
    TRY(group->elements->descents(work, group, w, SIDE_RIGHT, &right));
    TRY(coset_shortest_word(work, group, &left, spelled.word, SIDE_RIGHT, &plain));
    TRY(coset_shortest_word(work, group, &right, spelled.word, SIDE_LEFT, &inverted));
    bool inverts = plain.length == inverted.length
                       ? generators_count(&right) > generators_count(&left)
                       : inverted.length < plain.length;
    *quotient = inverts ? (KlQuotient){SIDE_LEFT, right, left, inverted}
                        : (KlQuotient){SIDE_RIGHT, left, right, plain};
    return COX_OK;
}

Status kl_basis_is_within(Work *work, const Coxeter *group, Element w, const KlQuotient *quotient,
                          int most, bool *within) {
    Generators support = group->elements->support(group, w);
    Cosets cosets;
    CosetNumbers below = {0};
    WorkMark mark = work_mark(work);
    TRY(cosets_start(work, group, &support, &quotient->subgroup, &cosets));
    TRY(cosets_add_below(work, &cosets, quotient->top, most, &below));
    *within = below.count <= most;
    work_rewind(work, mark);
    return COX_OK;
}

static Status shared_cosets(Memo *memo, const Coxeter *group, Element w, const KlQuotient *quotient,
                            Cosets **cosets) {
    KlMemo *own = memo->state;
    Generators key[2] = {group->rank <= MAX_FULL_TABLE_RANK ? generators_all(group->rank)
                                                            : group->elements->support(group, w),
                         quotient->subgroup};
    int number;
    TRY(keyset_number(&memo->work, &own->subgroups, key, &number));
    if (number == own->cosets.count) {
        if (!(*cosets = work_alloc(&memo->work, 1, sizeof **cosets))) {
            return work_failure(&memo->work);
        }
        TRY(cosets_start(&memo->work, group, &key[0], &key[1], *cosets));
        ARRAY_PUSH(&memo->work, &own->cosets, *cosets);
    }
    *cosets = own->cosets.items[number];
    return COX_OK;
}

/* The extremal coset of the same double coset, or NO_COSET. */
static int32_t raise_coset(const KlBasis *basis, int32_t x) {
    for (int k = 0; k < basis->descents.length && x != NO_COSET; k++) {
        int32_t xs = cosets_times(basis->cosets, x, basis->descents.letters[k]);
        if (xs <= x) continue;
        x = xs;
        k = -1;
    }
    return x;
}

static bool is_extremal_coset(const KlBasis *basis, int32_t x) {
    for (int k = 0; k < basis->descents.length; k++) {
        if (cosets_times(basis->cosets, x, basis->descents.letters[k]) > x) return false;
    }
    return true;
}

static int compare_entries(const void *a, const void *b) {
    return ((const KlEntry *)a)->coset - ((const KlEntry *)b)->coset;
}

/* Without a sweep, they are all 1. */
static Status fill_entries(Work *work, Memo *memo, const KlSweep *sweep, CosetNumbers below,
                           KlBasis *basis) {
    KeySet *polynomials = &((KlMemo *)memo->state)->answers.polynomials;
    int count = 0;
    for (int x = 0; x < below.count; x++) count += is_extremal_coset(basis, below.items[x]);
    if (!(basis->entries = work_alloc(&memo->work, count, sizeof *basis->entries))) {
        return work_failure(&memo->work);
    }
    WorkMark mark = work_mark(work);
    for (int x = 0; x < below.count; x++) {
        if (!is_extremal_coset(basis, below.items[x])) continue;
        Polynomial p;
        int number;
        TRY(sweep ? sweep_polynomial(work, sweep, x, &p) : polynomial_constant(work, 1, &p));
        TRY(polynomial_number(work, &memo->work, polynomials, p, &number));
        basis->entries[basis->count++] = (KlEntry){below.items[x], number};
        work_rewind(work, mark);
    }
    qsort(basis->entries, count, sizeof *basis->entries, compare_entries);
    basis->polynomials = polynomials;
    return COX_OK;
}

static Status basis_new(Work *memory, const Coxeter *group, const KlQuotient *quotient,
                        KlBasis **basis) {
    Generator *letters = work_alloc(memory, generators_count(&quotient->descents), sizeof *letters);
    if (!letters || !(*basis = work_alloc(memory, 1, sizeof **basis))) return work_failure(memory);
    **basis = (KlBasis){.side = quotient->side, .descents = {letters, 0}};
    for (int s = 0; s < group->rank; s++) {
        if (bits_has(quotient->descents.bits, s))
            letters[(*basis)->descents.length++] = (Generator)s;
    }
    return COX_OK;
}

/* The memo is changed only at the end, so that a w which is too large does not spoil it. */
static Status compute_basis(Work *work, Memo *memo, const Coxeter *group, Element w) {
    KlQuotient quotient;
    BruhatGraph graph;
    KlSweep sweep;
    TRY(kl_quotient(work, group, w, &quotient));
    Generators support = group->elements->support(group, w);
    bool is_dihedral = generators_count(&support) <= 2;
    if (!is_dihedral) {
        TRY(graph_build(work, group, &quotient.subgroup, (Word){0}, quotient.top, &graph));
        TRY(sweep_start(work, &graph, &sweep));
        TRY(sweep_run(&sweep, sweep.count - 1));
    }

    KlBasis *basis;
    Cosets *cosets;
    CosetNumbers below = {0};
    memo_begin(memo);
    TRY(shared_cosets(memo, group, w, &quotient, &cosets));
    TRY(cosets_add_below(work, cosets, quotient.top, INT32_MAX, &below));
    assert(is_dihedral || below.count == sweep.count);
    TRY(basis_new(&memo->work, group, &quotient, &basis));
    basis->cosets = cosets;
    TRY(fill_entries(work, memo, is_dihedral ? NULL : &sweep, below, basis));
    memo_commit(memo);
    return kl_top_set(memo, group, w, (KlTop){.basis = basis});
}

Status kl_basis(Work *work, const Coxeter *group, Element w, const KlBasis **basis) {
    Memo *memo;
    TRY(kl_memo_open(work, group, &memo));
    if (!kl_top(memo->state, group, w).basis) {
        WorkMark mark = work_mark(work);
        TRY(compute_basis(work, memo, group, w));
        work_rewind(work, mark);
    }
    *basis = kl_top(memo->state, group, w).basis;
    return COX_OK;
}

Status kl_known_basis(Work *work, const Coxeter *group, Element w, const KlBasis **basis) {
    Memo *memo;
    TRY(kl_memo_open(work, group, &memo));
    *basis = kl_top(memo->state, group, w).basis;
    return COX_OK;
}

Status kl_basis_polynomial(Work *work, const KlBasis *basis, Element u, Polynomial *p) {
    const Coxeter *group = basis->cosets->group;
    Spelled spelled;
    TRY(group->elements->word(work, group, u, &spelled));
    return kl_basis_at_word(work, basis, spelled.word, p);
}

Status kl_basis_at_word(Work *work, const KlBasis *basis, Word u, Polynomial *p) {
    int32_t x = raise_coset(basis, cosets_find(basis->cosets, u, basis->side));
    const KlEntry *entry = basis->entries;
    for (int count = basis->count; count > 1; count -= count / 2) {
        entry += entry[count / 2].coset <= x ? count / 2 : 0;
    }
    if (entry->coset != x) return polynomial_constant(work, 0, p);
    return polynomial_numbered(work, basis->polynomials, entry->polynomial, p);
}
