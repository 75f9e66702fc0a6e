/* A chain in the weak order adds one wall at a time to the inversion set. So the elements below w,
 * and its reduced words, come from climbing through the inversions of w, and no climb is a dead
 * end. */
#include "core/finite/orders/weak_walks.h"

#include "core/finite/elements/element.h"
#include "core/finite/groups/rootset.h"

Status weak_interval_start(Work *work, const FiniteGroup *g, const Bits *bottom, const Bits *top,
                           WeakInterval *interval) {
    interval->g = g;
    interval->bottom = bottom;
    interval->top = top;
    interval->started = false;
    interval->length = rootset_count(g, bottom);
    interval->last_length = g->root_count;
    interval->element = TRY_POINTER(work, rootset_new(work, g));
    rootset_copy(g, bottom, interval->element);
    element_chamber(g, bottom, &interval->chamber);
    return COX_OK;
}

/* The least descent that stays in the interval, or -1 at the bottom. These steps make the
 * interval a tree, which we walk depth first with no stack and no record of where we have been. */
static int step_to_parent(const WeakInterval *interval) {
    int s = -1;
    do {
        s = chamber_next_descent(interval->g, &interval->chamber, s + 1);
    } while (s >= 0 && bits_has(interval->bottom, ~interval->chamber.walls[s]));
    return s;
}

bool weak_interval_next(WeakInterval *interval) {
    const FiniteGroup *g = interval->g;
    if (!interval->started) {
        interval->started = true;
        return rootset_is_subset(g, interval->bottom, interval->top);
    }
    for (int s = 0;; s++) {
        bool climbs = interval->length < interval->last_length;
        s = climbs ? chamber_next_ascent(g, &interval->chamber, interval->top, s) : -1;
        if (s >= 0) {
            chamber_walk(g, &interval->chamber, s, interval->element);
            interval->length++;
            if (step_to_parent(interval) == s) return true;
        } else {
            s = step_to_parent(interval);
            if (s < 0) return false;
        }
        chamber_walk(g, &interval->chamber, s, interval->element);
        interval->length--;
    }
}

Status shortlex_interval_start(Work *work, const FiniteGroup *g, const Bits *bottom,
                               const Bits *top, ShortlexInterval *walk) {
    walk->letters = TRY_ALLOC(work, rootset_count(g, top), sizeof *walk->letters);
    walk->bars = TRY_ALLOC(work, g->root_count, sizeof *walk->bars);
    walk->depth = 0;
    return weak_interval_start(work, g, bottom, top, &walk->interval);
}

/* A word is ShortLex unless it crosses a wall that it has passed by for a later letter. */
static void bar_walls_before(ShortlexInterval *walk, int s, int change) {
    for (int t = 0; t < s; t++)
        walk->bars[root_positive(walk->interval.chamber.walls[t])] += change;
}

bool shortlex_interval_next(ShortlexInterval *walk) {
    WeakInterval *at = &walk->interval;
    if (!at->started) return weak_interval_next(at);
    for (int s = 0;; s++) {
        bool climbs = at->length + walk->depth < at->last_length;
        s = climbs ? chamber_next_ascent(at->g, &at->chamber, at->top, s) : -1;
        if (s < 0) {
            if (!walk->depth) return false;
            s = walk->letters[--walk->depth];
            chamber_walk(at->g, &at->chamber, s, at->element);
            bar_walls_before(walk, s, -1);
        } else if (!walk->bars[at->chamber.walls[s]]) {
            bar_walls_before(walk, s, 1);
            chamber_walk(at->g, &at->chamber, s, at->element);
            walk->letters[walk->depth++] = (Generator)s;
            return true;
        }
    }
}

Status reduced_words_start(Work *work, const FiniteGroup *g, const Bits *element,
                           ReducedWords *words) {
    words->g = g;
    words->element = element;
    words->started = false;
    words->length = rootset_count(g, element);
    words->letters = work_alloc(work, words->length, sizeof *words->letters);
    chamber_identity(g, &words->chamber);
    return words->letters ? COX_OK : work_failure(work);
}

bool reduced_words_next(ReducedWords *words) {
    const FiniteGroup *g = words->g;
    int kept = 0;
    if (words->started) {
        int s = -1;
        for (kept = words->length; s < 0;) {
            if (kept-- == 0) return false;
            chamber_step(g, &words->chamber, words->letters[kept]);
            s = chamber_next_ascent(g, &words->chamber, words->element, words->letters[kept] + 1);
        }
        chamber_step(g, &words->chamber, s);
        words->letters[kept++] = (Generator)s;
    }
    words->started = true;
    chamber_climb(g, &words->chamber, words->element, NULL, NULL, words->letters + kept);
    return true;
}
