/* The walker of any group plays the numbers game on x^-1(lambda), where lambda is 0 on I and 1
 * elsewhere, so that W_I is its stabiliser. A descent is a negative coordinate. */
#include "core/base/array.h"
#include "core/general/elements/word_orders.h"
#include "core/models/general/general.h"
#include "core/models/walker.h"

typedef struct {
    Walker walker;
    Weight point, scratch; /* the second is started when it is first needed */
    ARRAY(int64_t) saved;  /* the digits of a snapshot of wide numbers */
} WeightWalker;

static void weight_walker_note(WeightWalker *own, int s) {
    int sign = weight_sign(&own->point, s);
    walker_note(&own->walker, s, sign<0, sign> 0);
}

static Status weight_walker_note_all(WeightWalker *own) {
    for (int s = 0; s < own->point.g->rank; s++) weight_walker_note(own, s);
    return weight_status(&own->point);
}

/* A step adds a positive multiple of coordinate s to its neighbours: those of its sign keep it. */
static Status weight_walker_step(Walker *walker, int s) {
    assert(walker_descends(walker, s) || bits_has(walker->ascents.bits, s));
    WeightWalker *own = (WeightWalker *)walker;
    const Link *links = general_links(own->point.g, s);
    const Bits *alike = walker_descends(walker, s) ? walker->descents.bits : walker->ascents.bits;
    weight_reflect(&own->point, s);
    bits_toggle(walker->descents.bits, s);
    bits_toggle(walker->ascents.bits, s);
    for (int k = 0; k < own->point.g->valence && links[k].multiplier; k++) {
        if (!bits_has(alike, links[k].neighbour)) weight_walker_note(own, links[k].neighbour);
    }
    return weight_status(&own->point);
}

static Status weight_walker_place(Walker *walker, const Generators *subgroup, Word x, Side side) {
    WeightWalker *own = (WeightWalker *)walker;
    weight_set_rho(&own->point);
    for (int s = 0; subgroup && s < own->point.g->rank; s++) {
        if (bits_has(subgroup->bits, s)) numbers_add_integer(&own->point.coordinates, s, 0, -1);
    }
    (side == SIDE_LEFT ? weight_apply : weight_apply_inverse)(&own->point, x);
    return weight_walker_note_all(own);
}

static Status weight_walker_is_below(Walker *walker, int length, Word w, bool *below) {
    WeightWalker *own = (WeightWalker *)walker;
    if (!own->scratch.g)
        TRY(weight_start(own->point.coordinates.work, own->point.g, &own->scratch));
    weight_copy(&own->scratch, &own->point);
    *below = point_is_below(&own->scratch, length, w);
    return weight_status(&own->scratch);
}

/* The fewest digits that serve every integer of a wide row; 1 only if it could be narrow. */
static size_t lanes_needed(const Numbers *row, size_t integers) {
    size_t needed = 1;
    for (size_t k = 0; k < integers; k++) {
        const int64_t *digits = row->digits + k * row->stride;
        size_t lanes = row->lanes;
        while (lanes > needed && !digits[lanes - 1]) lanes--;
        if (lanes > needed) needed = lanes;
        if (needed == 1 && narrow_excess(digits[0])) needed = 2;
    }
    return needed;
}

static Status weight_walker_save(Walker *walker, Snapshot *snapshot) {
    WeightWalker *own = (WeightWalker *)walker;
    const Numbers *row = &own->point.coordinates;
    size_t integers = (size_t)row->count * row->field->degree;
    if (numbers_are_narrow(row)) {
        *snapshot = (Snapshot){row->digits, integers * sizeof *row->digits};
        return COX_OK;
    }
    size_t lanes = lanes_needed(row, integers);
    TRY(ARRAY_RESERVE(row->work, &own->saved, integers * lanes));
    for (size_t k = 0; k < integers; k++) {
        memcpy(own->saved.items + k * lanes, row->digits + k * row->stride,
               lanes * sizeof(int64_t));
    }
    *snapshot = (Snapshot){own->saved.items, integers * lanes * sizeof(int64_t)};
    return COX_OK;
}

static Status weight_walker_restore(Walker *walker, Snapshot snapshot) {
    WeightWalker *own = (WeightWalker *)walker;
    Numbers *row = &own->point.coordinates, saved = *row;
    saved.digits = (int64_t *)snapshot.bytes;
    saved.lanes = saved.stride =
        (int)(snapshot.size / sizeof *saved.digits / row->count / row->field->degree);
    numbers_copy(row, &saved);
    return weight_walker_note_all(own);
}

Status weight_walker_new(Work *work, const Coxeter *group, Walker **walker) {
    WeightWalker *own = TRY_ALLOC(work, 1, sizeof *own);
    own->walker.step = weight_walker_step;
    own->walker.place = weight_walker_place;
    own->walker.is_below = weight_walker_is_below;
    own->walker.save = weight_walker_save;
    own->walker.restore = weight_walker_restore;
    *walker = &own->walker;
    return weight_start(work, group->general, &own->point);
}
