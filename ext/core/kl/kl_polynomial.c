/* One P(u, w), by the cheapest way that is open.
 *
 * The first question about w sweeps only [u, w], which may be short where w is far too long for all
 * that is below it. Later ones compute the whole basis element, as soon as that costs no more than
 * a multiple of what w has cost so far; until then they keep all of their intervals. So many
 * questions about one w cost about as much as the best plan for them would. */
#include "core/kl/basis.h"
#include "core/kl/sweep.h"
#include "core/models/bonds.h"
#include "core/models/choice/subgroups.h"
#include "core/models/walker.h"

enum {
    BASIS_TO_SWEPT = 16,   /* that multiple */
    SMALL_BASIS = 4096,    /* in cosets: this many are always worth it */
    LARGE_BASIS = 1 << 20, /* and more are never computed unasked */
    MOST_KEPT_VERTICES = 1 << 18,
    LEAST_SPLIT_LENGTH = 24 /* a shorter w is not worth taking apart */
};

/* Appends to a reduced word until it has those descents, and reverses it. */
static Status climb_and_invert(Walker *walker, const Generators *descents, Generator *letters,
                               int *length) {
    TRY(walker->place(walker, NULL, (Word){letters, *length}, SIDE_RIGHT));
    for (int s = -1; (s = bits_next(descents->bits, GENERATOR_WORDS, s + 1)) >= 0;) {
        if (walker_descends(walker, s)) continue;
        TRY(walker->step(walker, s));
        letters[(*length)++] = (Generator)s;
        s = -1;
    }
    for (int k = 0; k < *length / 2; k++) {
        Generator first = letters[k];
        letters[k] = letters[*length - 1 - k];
        letters[*length - 1 - k] = first;
    }
    return COX_OK;
}

/* The longest element of the double coset of a u <= w. */
static Status raise_element(Work *work, const Coxeter *group, const KlQuotient *quotient, Element w,
                            Element *u) {
    bool plain = quotient->side == SIDE_RIGHT;
    Spelled spelled;
    Walker *walker;
    TRY(group->elements->word(work, group, *u, &spelled));
    int length = spelled.word.length;
    Generator *letters = work_grow(work, spelled.word.letters, length,
                                   group->elements->length(group, w), sizeof *letters);
    if (!letters) return work_failure(work);
    TRY(walker_new(work, group, &walker));
    TRY(climb_and_invert(walker, plain ? &quotient->descents : &quotient->subgroup, letters,
                         &length));
    TRY(climb_and_invert(walker, plain ? &quotient->subgroup : &quotient->descents, letters,
                         &length));
    return group->elements->from_word(work, group, (Word){letters, length}, u);
}

static Status remember_answer(Work *work, Memo *memo, const Coxeter *group, Element u, Element w,
                              Polynomial p) {
    Answers *answers = &((KlMemo *)memo->state)->answers;
    int number;
    memo_begin(memo);
    TRY(polynomial_number(work, &memo->work, &answers->polynomials, p, &number));
    TRY(answers_add(&memo->work, answers, group, u, w, number));
    memo_commit(memo);
    return COX_OK;
}

/* Sweeps [u, w], and remembers P at the longest element of each double coset or only at u. */
static Status sweep_interval(Work *work, Memo *memo, const Coxeter *group,
                             const KlQuotient *quotient, Element u, Element w) {
    KlTop top = kl_top(memo->state, group, w);
    Spelled spelled;
    Word bottom;
    BruhatGraph graph;
    KlSweep sweep;
    Element *members = &u;
    TRY(group->elements->word(work, group, u, &spelled));
    TRY(coset_shortest_word(work, group, &quotient->subgroup, spelled.word, quotient->side,
                            &bottom));
    TRY(graph_build(work, group, &quotient->subgroup, bottom, quotient->top, &graph));
    int kept = top.swept && graph.vertices.count <= MOST_KEPT_VERTICES ? graph.vertices.count : 1;
    if (kept > 1) TRY(graph_elements(work, group, &graph, w, quotient->side, &members));
    TRY(sweep_start(work, &graph, &sweep));
    TRY(sweep_run(&sweep, sweep.count - 1));
    WorkMark mark = work_mark(work);
    for (int x = 0; x < kept; x++) {
        Polynomial p;
        Element member = members[x];
        TRY(sweep_polynomial(work, &sweep, x, &p));
        if (kept > 1) TRY(raise_element(work, group, quotient, w, &member));
        TRY(remember_answer(work, memo, group, member, w, p));
        work_rewind(work, mark);
    }
    top.swept += sweep.count;
    return kl_top_set(memo, group, w, top);
}

static Status basis_is_due(Work *work, Memo *memo, const Coxeter *group, const KlQuotient *quotient,
                           Element w, bool *due) {
    KlTop top = kl_top(memo->state, group, w);
    int64_t most = SMALL_BASIS + BASIS_TO_SWEPT * top.swept;
    if (most > LARGE_BASIS) most = LARGE_BASIS;
    *due = false;
    if (!top.swept || most < 2 * top.refused) return COX_OK;
    TRY(kl_basis_is_within(work, group, w, quotient, (int)most, due));
    top.refused = *due ? 0 : most;
    return kl_top_set(memo, group, w, top);
}

/* For u < w. */
static Status compute_polynomial(Work *work, Memo *memo, const Coxeter *group, Element u, Element w,
                                 Polynomial *p) {
    const Answers *answers = &((KlMemo *)memo->state)->answers;
    KlQuotient quotient;
    Element raised = u;
    bool whole = group->elements->length(group, u) == 0;
    TRY(kl_quotient(work, group, w, &quotient));
    TRY(raise_element(work, group, &quotient, w, &raised));
    bool known = answers_find(answers, group, raised, w) >= 0;
    if (!known && !whole) TRY(basis_is_due(work, memo, group, &quotient, w, &whole));
    if (!known && whole) {
        const KlBasis *basis;
        TRY(kl_basis(work, group, w, &basis));
        return kl_basis_polynomial(work, basis, u, p);
    }
    if (!known) {
        WorkMark mark = work_mark(work);
        TRY(sweep_interval(work, memo, group, &quotient, raised, w));
        work_rewind(work, mark);
    }
    TRY(polynomial_numbered(work, &answers->polynomials, answers_find(answers, group, raised, w),
                            p));
    return remember_answer(work, memo, group, u, w, *p);
}

/* Where w lies in a product of subgroups, P is the product of theirs. `rest` is its support. */
static Status multiply_factors(Work *work, const Coxeter *group, Element u, Element w,
                               Generators rest, Polynomial *p) {
    TRY(polynomial_constant(work, 1, p));
    for (int s = -1; (s = bits_next(rest.bits, GENERATOR_WORDS, s + 1)) >= 0;) {
        Generators component = {0};
        Element lower, upper;
        Polynomial factor;
        coxeter_add_component(group, &rest, s, &component);
        for (int k = 0; k < GENERATOR_WORDS; k++) rest.bits[k] &= ~component.bits[k];
        TRY(group->elements->projection(work, group, u, &component, &lower));
        TRY(group->elements->projection(work, group, w, &component, &upper));
        TRY(kl_polynomial(work, group, lower, upper, &factor));
        TRY(polynomial_multiply(work, *p, factor, p));
    }
    return COX_OK;
}

/* A letter at an end of w that occurs nowhere else can be struck out of w and of a u <= w: the
 * recursion for P has just one term there. */
static Status strip_single_letters(Work *work, const Coxeter *group, Element *u, Element *w) {
    Spelled lower, upper;
    TRY(group->elements->word(work, group, *u, &lower));
    TRY(group->elements->word(work, group, *w, &upper));
    Word rest = upper.word;
    int *counts = TRY_ALLOC(work, group->rank, sizeof *counts), kept = 0;
    Generator *letters = TRY_ALLOC(work, lower.word.length, sizeof *letters);
    for (int k = 0; k < rest.length; k++) counts[rest.letters[k]]++;
    for (; rest.length && counts[*rest.letters] == 1; rest.length--) counts[*rest.letters++] = 0;
    while (rest.length && counts[rest.letters[rest.length - 1]] == 1) {
        counts[rest.letters[--rest.length]] = 0;
    }
    for (int k = 0; k < lower.word.length; k++) {
        if (counts[lower.word.letters[k]]) letters[kept++] = lower.word.letters[k];
    }
    TRY(group->elements->from_word(work, group, (Word){letters, kept}, u));
    return group->elements->from_word(work, group, rest, w);
}

Status kl_polynomial(Work *work, const Coxeter *group, Element u, Element w, Polynomial *p) {
    const ElementModel *elements = group->elements;
    Memo *memo;
    TRY(kl_memo_open(work, group, &memo));
    const KlMemo *own = memo->state;
    const KlBasis *basis = kl_top(own, group, w).basis;
    if (basis) return kl_basis_polynomial(work, basis, u, p);
    int number = answers_find(&own->answers, group, u, w);
    if (number >= 0) return polynomial_numbered(work, &own->answers.polynomials, number, p);

    bool below;
    int length = elements->length(group, w);
    TRY(elements->bruhat_le(work, group, u, w, &below));
    /* P is 1 if its degree is 0 by definition, and in a dihedral group. */
    if (!below || length - elements->length(group, u) <= 2)
        return polynomial_constant(work, below, p);
    Generators support = elements->support(group, w), component = {0};
    if (generators_count(&support) <= 2) return polynomial_constant(work, 1, p);
    const StandardSubgroup *sub;
    Element lower = u, upper = w;
    TRY(subgroup_enter_pair(work, group, &lower, &upper, &sub));
    if (sub) {
        TRY(kl_polynomial(work, &sub->group, lower, upper, p));
        return remember_answer(work, memo, group, u, w, *p);
    }
    if (length < LEAST_SPLIT_LENGTH) return compute_polynomial(work, memo, group, u, w, p);
    TRY(strip_single_letters(work, group, &lower, &upper));
    coxeter_add_component(group, &support, bits_next(support.bits, GENERATOR_WORDS, 0), &component);
    if (elements->length(group, upper) < length) {
        TRY(kl_polynomial(work, group, lower, upper, p));
    } else if (generators_count(&component) < generators_count(&support)) {
        TRY(multiply_factors(work, group, u, w, support, p));
    } else {
        return compute_polynomial(work, memo, group, u, w, p);
    }
    return remember_answer(work, memo, group, u, w, *p);
}
