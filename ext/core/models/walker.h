/* Walking through any group one generator at a time, with the descents always in view.
 *
 * A walker stands on a coset W_I x, with x its shortest element; unless it is told otherwise, I is
 * empty. A generator s is a descent if xs is shorter, an ascent if xs is longer and in another
 * coset, and otherwise neither. A step costs the same at any length, but for the size of numbers.
 */
#ifndef COXETER_CORE_MODELS_WALKER_H
#define COXETER_CORE_MODELS_WALKER_H

#include "core/models/model.h"

/* Bytes that are equal for two walkers with one I just when they stand in the same place. */
typedef Bytes Snapshot;

/* A model puts its own state after these members. */
struct Walker {
    Generators descents, ascents;
    /* Multiplies on the right by s, a descent or an ascent. */
    Status (*step)(Walker *walker, int s);
    /* Goes to W_I x, for a word of the shortest x, or on the left side of its inverse. NULL stands
     * for the empty I. */
    Status (*place)(Walker *walker, const Generators *subgroup, Word x, Side side);
    /* With an empty I: whether its element, of that length, is below the inverse of a reduced word
     * in the Bruhat order. It stays where it is. */
    Status (*is_below)(Walker *walker, int length, Word w, bool *below);
    /* A snapshot lasts until the walker moves. A copy of it must be aligned as from work_alloc. */
    Status (*save)(Walker *walker, Snapshot *snapshot);
    Status (*restore)(Walker *walker, Snapshot snapshot);
};

/* A walker at the identity. It goes on using `work`, which must not be rewound meanwhile. */
MUST_CHECK Status walker_new(Work *work, const Coxeter *group, Walker **walker);

/* The same at w, or for the left side at its inverse: so it has w's descents on that side. */
MUST_CHECK Status walker_at(Work *work, const Coxeter *group, Word w, Side side, Walker **walker);

static inline bool walker_descends(const Walker *walker, int s) {
    return bits_has(walker->descents.bits, s);
}

/* For the models. */
static inline void walker_note(Walker *walker, unsigned s, bool descent, bool ascent) {
    Bits *descents = &walker->descents.bits[s / 64], *ascents = &walker->ascents.bits[s / 64];
    Bits others = ~((Bits)1 << s % 64);
    *descents = (*descents & others) | (Bits)descent << s % 64;
    *ascents = (*ascents & others) | (Bits)ascent << s % 64;
}

#endif
