/* A root is in when we have a rising path for it; palindromic ones are cheap, so they come first.
 * A root is out only by a finished search or by one of these rules (proofs: docs/proofs.md).
 *
 * Read backwards, a path still rises, and each step takes a non-negative multiple of its root off
 * the image of any dominant weight. For rho the multiples are positive, so the target is a positive
 * combination of all the steps. Hence:
 *
 *   Chamber rule  An inversion set that misses the set misses its cone, and so every target.
 *   Support rule  Every step lies in the parabolic subgroup of the target's support.
 *   Letter rule   In A to D, a path for (i, j) carries the letter j down to i along arrows.
 *   Sign rule     In B, a path for (-j, j) has a step (-k, k), by parity; and k is j or lies below
 *                 it along arrows, since the other positive letters' coordinates sum to 0 on the
 *                 target and to no less on any step.
 *   Orbit rule    See br_search.c. */
#include "core/finite/closures/br.h"

#include "core/finite/closures/br_search.h"
#include "core/finite/closures/letter_graph.h"
#include "core/finite/closures/pbr.h"
#include "core/finite/elements/element.h"
#include "core/finite/groups/dihedral.h"
#include "core/finite/groups/rootset.h"

static bool reaches_sign_change(const LetterGraph *paths, const Bits *set, int j) {
    for (int k = 1; k <= j; k++) {
        bool reached = k == j || letter_graph_has(paths, j, k);
        if (reached && bits_has(set, classical_root(paths->g, -k, k))) return true;
    }
    return false;
}

/* The roots that pass the letter and sign rules. */
static Status apply_letter_rules(Work *work, const FiniteGroup *g, const Bits *set,
                                 Bits *possible) {
    LetterGraph paths;
    TRY(letter_graph_routes(work, g, set, &paths, possible));
    for (int j = 1; j <= g->letters && classical_has_sign_changes(g); j++) {
        if (!reaches_sign_change(&paths, set, j)) bits_remove(possible, classical_root(g, -j, j));
    }
    return COX_OK;
}

/* The 2m chambers of I2(m) are numbered round the circle from the identity at 0. This is the image
 * of one in the mirror that takes 0 to `end`. */
static int mirrored_chamber(const FiniteGroup *g, int end, int chamber) {
    return end - chamber + (end < chamber ? 2 * g->root_count : 0);
}

/* The mirror of the root at angle k runs between the chambers k and k + 1. */
static int dihedral_chamber(const FiniteGroup *g, Root mirror, int chamber) {
    return mirrored_chamber(g, 2 * dihedral_angle(g, mirror) + 1, chamber);
}

static int dihedral_length(const FiniteGroup *g, int chamber) {
    return chamber <= g->root_count ? chamber : 2 * g->root_count - chamber;
}

/* The plain search, breadth first. `path` may be NULL. */
static void search_dihedral(const FiniteGroup *g, const Bits *set, const Bits *targets, Bits *found,
                            Path *path) {
    Root entered_by[2 * MAX_BOND], mirrors[MAX_BOND];
    int queue[2 * MAX_BOND], ends[MAX_BOND], queued = 1, count = 0;
    queue[0] = 0;
    for (int chamber = 0; chamber < 2 * g->root_count; chamber++) entered_by[chamber] = NO_ROOT;
    FOR_EACH_ROOT (mirror, g, set) {
        mirrors[count] = mirror;
        ends[count++] = dihedral_chamber(g, mirror, 0);
    }
    for (int k = 0; k < queued; k++) {
        for (int step = 0; step < count; step++) {
            int next = mirrored_chamber(g, ends[step], queue[k]);
            if (entered_by[next] != NO_ROOT) continue;
            if (dihedral_length(g, next) < dihedral_length(g, queue[k])) continue;
            entered_by[next] = mirrors[step];
            queue[queued++] = next;
        }
    }
    FOR_EACH_ROOT (root, g, targets) {
        int end = dihedral_chamber(g, root, 0);
        if (entered_by[end] == NO_ROOT) continue;
        bits_add(found, root);
        if (!path) continue;
        for (int c = end; c; c = dihedral_chamber(g, entered_by[c], c)) path->length++;
        for (int c = end, k = path->length; c; c = dihedral_chamber(g, entered_by[c], c)) {
            path->steps[--k] = entered_by[c];
        }
    }
}

static Status search_exceptional(Work *work, FiniteGroup *g, const Bits *set, const Bits *targets,
                                 Bits *found, Path *path) {
    Bits excluded[2] = {0}, open[2];
    rootset_complement(g, set, excluded);
    TRY(element_within(work, g, excluded, excluded));
    rootset_minus(g, targets, excluded, open);
    Root steps[SMALL_ROOTS];
    Path own = {steps, 0};
    if (!path) path = &own;
    FOR_EACH_ROOT (root, g, open) {
        TRY(br_search(work, g, set, root, path));
        if (path->length) bits_add(found, root);
    }
    return COX_OK;
}

/* Adds to `found` those of the targets that have a path, in a group that is not classical. For one
 * target, the path is written to `path`, which is empty or NULL. */
static Status search_targets(Work *work, FiniteGroup *g, const Bits *set, const Bits *targets,
                             Bits *found, Path *path) {
    if (g->kind == KIND_EXCEPTIONAL) return search_exceptional(work, g, set, targets, found, path);
    if (rootset_next(g, targets, 0) != NO_ROOT) search_dihedral(g, set, targets, found, path);
    return work_spend(work, (size_t)g->root_count * g->root_count);
}

Status br_closure(Work *work, FiniteGroup *g, Bits *set) {
    Bits *given = TRY_GROW(work, set, g->words, g->words, sizeof *set);
    Bits *others = TRY_POINTER(work, rootset_new(work, g));
    /* In the plane the plain search is quicker than the one for palindromes. */
    if (g->kind != KIND_DIHEDRAL) TRY(pbr_closure(work, g, set));
    if (g->kind == KIND_CLASSICAL) {
        /* The rules should refute exactly the roots without a palindrome: checked, not assumed. */
        TRY(apply_letter_rules(work, g, given, others));
        return rootset_equal(g, set, others) ? COX_OK : COX_UNDECIDED;
    }
    rootset_complement(g, set, others);
    return search_targets(work, g, given, others, set, NULL);
}

Status br_witness_beyond_pbr(Work *work, FiniteGroup *g, const Bits *set, Root root, Path *path) {
    Bits *roots = TRY_POINTER(work, rootset_new(work, g));
    if (g->kind == KIND_CLASSICAL) {
        TRY(apply_letter_rules(work, g, set, roots));
        return bits_has(roots, root) ? COX_UNDECIDED : COX_OK;
    }
    bits_add(roots, root);
    return search_targets(work, g, set, roots, roots, path);
}
