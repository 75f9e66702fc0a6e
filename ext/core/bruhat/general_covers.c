/* Covers where the roots cannot be listed. We follow x up a reduced word of the inverse of z, and
 * keep the roots t for which xt is just above or just below x. At a step from x to xs:
 *
 *   - every simple root is one;
 *   - if y = xt has the ascent s, then ys = xs sts is one, by the lifting property;
 *   - any other lies above xs and above some y = xt > x, as an interval of length 2 is a diamond.
 *     All four are then in one coset of the reflection subgroup of the plane of s and t, and it is
 *     xsr for the root r at the other end of that plane from s. That is the latest inversion of x
 *     in the plane, or t if there is none. Such an r is kept if the length comes out right.
 *
 * docs/proofs.md has the details. */
#include "core/bruhat/covers.h"
#include "core/bruhat/root_vectors.h"
#include "core/general/closures/modulus.h"

enum { LEAST_COVER_PRIME = 1 << 13 };

typedef struct {
    NumberStore store;
    int rank, length;
    Place heights;    /* of the roots x(alpha_s); with them, that of any x(t) is a dot product */
    Place inversions; /* of x on the right, one vector for each letter so far */
    Modulus modulus;
    Residue *residues;                         /* of those vectors, and then of one more */
    Place root, near, moved, pairings, number; /* scratch: four vectors and a number */
    VectorSet roots, next_roots;
} CoverWalk;

static int image_sign(CoverWalk *walk, Place root) {
    store_dot(&walk->store, walk->number, walk->heights, root, walk->rank);
    return store_sign(&walk->store, walk->number);
}

/* From the heights of an element to those of its product with s. Pairings change likewise. */
static void heights_step(CoverWalk *walk, Place heights, int s) {
    const General *g = walk->store.g;
    const Link *links = general_links(g, s);
    for (int k = 0; k < g->valence && links[k].multiplier; k++) {
        store_add_linked(&walk->store, heights + links[k].neighbour, links[k].multiplier,
                         heights + s, 1);
    }
    store_negate(&walk->store, heights + s, 1);
}

/* Whether s is an ascent of xt. It leaves the pairings of t, and the height of x(t) in `number`. */
static bool ascends_after(CoverWalk *walk, Place t, int s) {
    NumberStore *store = &walk->store;
    store_pair_with_simple_roots(store, walk->pairings, t);
    store_dot(store, walk->number, walk->heights, t, walk->rank);
    store_add_multiple(store, walk->moved + s, walk->heights + s, -1, walk->number,
                       walk->pairings + s, 1);
    return store_sign(store, walk->moved + s) > 0;
}

/* After ascends_after, for xt > x. The other inversions of the reflection pair off as b and -t(b),
 * and each pair that x leaves positive adds 2 to the length. We meet them as t is lowered. */
static Status is_cover_above(CoverWalk *walk, Place t, bool *is_cover) {
    NumberStore *store = &walk->store;
    store_add_multiple(store, walk->moved, walk->heights, -1, walk->number, walk->pairings,
                       walk->rank);
    store_copy(store, walk->near, walk->heights, walk->rank);
    store_copy(store, walk->root, t, walk->rank);
    for (;;) {
        int s = 0;
        while (s < walk->rank - 1 && store_sign(store, walk->pairings + s) <= 0) s++;
        vector_reflect(store, walk->root, s);
        TRY(store_spend(store, 4));
        *is_cover = store_sign(store, walk->root + s) < 0;
        if (*is_cover ||
            (store_sign(store, walk->near + s) > 0 && store_sign(store, walk->moved + s) < 0)) {
            return COX_OK;
        }
        heights_step(walk, walk->pairings, s);
        heights_step(walk, walk->near, s);
        heights_step(walk, walk->moved, s);
    }
}

/* Whether two vectors are proportional but for coordinate s. The first is not 0 at `pivot`. */
static bool share_plane(CoverWalk *walk, Place t, int inversion, int s, int pivot) {
    const Residue *a = walk->residues + (size_t)walk->length * walk->rank;
    const Residue *b = walk->residues + (size_t)inversion * walk->rank;
    for (int j = 0; j < walk->rank; j++) {
        if (j == s || j == pivot) continue;
        if (((int64_t)a[j] * b[pivot] - (int64_t)a[pivot] * b[j]) % walk->modulus.prime)
            return false;
    }
    Place r = walk->inversions + inversion * walk->rank;
    for (int j = 0; j < walk->rank; j++) {
        if (j != s && vectors_minor(&walk->store, walk->number, t, r, j, pivot)) return false;
    }
    return true;
}

/* The root r of the heading, for a root t other than that of s. */
static Status far_end(CoverWalk *walk, Place t, int s, Place *r) {
    int pivot = s, k = walk->length - 1;
    for (int j = 0; j < walk->rank; j++) {
        walk->residues[(size_t)walk->length * walk->rank + j] =
            modulus_reduce(&walk->modulus, &walk->store.row, t + j);
        if (j != s && !store_is_zero(&walk->store, t + j, 1)) pivot = j;
    }
    while (k >= 0 && !share_plane(walk, t, k, s, pivot)) k--;
    *r = k < 0 ? t : walk->inversions + k * walk->rank;
    return store_spend(&walk->store, walk->length - k);
}

/* Adds r if xsr is just above xs and has the ascent s. */
static Status try_new_cover(CoverWalk *walk, Place r, int s) {
    if (vector_set_find(&walk->next_roots, r) != NOT_FOUND) return COX_OK;
    bool is_cover = false;
    heights_step(walk, walk->heights, s);
    if (image_sign(walk, r) > 0 && ascends_after(walk, r, s)) {
        TRY(is_cover_above(walk, r, &is_cover));
    }
    heights_step(walk, walk->heights, s);
    return is_cover ? vector_set_add(&walk->next_roots, r) : COX_OK;
}

/* Fills walk->next_roots with the three kinds of the heading. */
static Status lift_covers(CoverWalk *walk, int s) {
    int number;
    vector_set_clear(&walk->next_roots);
    for (int j = 0; j < walk->rank; j++) {
        vector_set_simple(&walk->store, walk->root, j);
        TRY(vector_number(&walk->next_roots, walk->root, &number));
    }
    for (int k = 0; k < walk->roots.places.count; k++) {
        Place t = walk->roots.places.items[k], r;
        if (!ascends_after(walk, t, s)) continue;
        bool is_above = store_sign(&walk->store, walk->number) > 0;
        store_copy(&walk->store, walk->root, t, walk->rank);
        vector_reflect(&walk->store, walk->root, s);
        TRY(vector_number(&walk->next_roots, walk->root, &number));
        if (!is_above) continue;
        TRY(far_end(walk, t, s, &r));
        TRY(try_new_cover(walk, r, s));
    }
    return COX_OK;
}

static Status cover_walk_step(CoverWalk *walk, int s) {
    TRY(lift_covers(walk, s));
    VectorSet old = walk->roots;
    walk->roots = walk->next_roots;
    walk->next_roots = old;
    heights_step(walk, walk->heights, s);
    for (int k = 0; k < walk->length; k++) {
        vector_reflect(&walk->store, walk->inversions + k * walk->rank, s);
        walk->residues[k * walk->rank + s] =
            modulus_reduce(&walk->modulus, &walk->store.row, walk->inversions + k * walk->rank + s);
    }
    for (int j = 0; j < walk->rank; j++) walk->residues[walk->length * walk->rank + j] = j == s;
    vector_set_simple(&walk->store, walk->inversions + walk->length++ * walk->rank, s);
    return store_spend(&walk->store, walk->length);
}

static Status cover_walk_start(Work *work, const General *g, int length, CoverWalk *walk) {
    size_t rank = g->rank, count = (5 + (size_t)length) * rank + 1;
    *walk = (CoverWalk){.rank = g->rank};
    TRY(store_start(work, g, count + 64 * rank, &walk->store));
    TRY(store_take(&walk->store, count, &walk->heights));
    TRY(modulus_start(work, &g->field, LEAST_COVER_PRIME, &walk->modulus));
    walk->residues = work_alloc(work, (length + 1) * rank, sizeof *walk->residues);
    if (!walk->residues) return work_failure(work);
    walk->root = walk->heights + g->rank;
    walk->near = walk->root + g->rank;
    walk->moved = walk->near + g->rank;
    walk->pairings = walk->moved + g->rank;
    walk->number = walk->pairings + g->rank;
    walk->inversions = walk->number + 1;
    walk->roots = walk->next_roots = vector_set_empty(&walk->store, 0);
    for (int s = 0; s < g->rank; s++) {
        store_set(&walk->store, walk->heights + s, 1);
        vector_set_simple(&walk->store, walk->root, s);
        TRY(vector_set_add(&walk->roots, walk->root));
    }
    return COX_OK;
}

Status general_covers(Work *work, const Coxeter *group, Element z, Covers *covers) {
    CoverWalk walk;
    TRY(cover_walk_start(work, group->general, z.word.length, &walk));
    for (int k = z.word.length - 1; k >= 0; k--) TRY(cover_walk_step(&walk, z.word.letters[k]));
    for (int k = 0; k < walk.roots.places.count; k++) {
        Place t = walk.roots.places.items[k];
        Cover cover = {.is_above = image_sign(&walk, t) > 0};
        TRY(vector_to_root(work, &walk.store, t, &cover.root));
        ARRAY_PUSH(work, covers, cover);
    }
    return store_status(&walk.store);
}
