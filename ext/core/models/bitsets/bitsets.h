/* The model of finite groups in which sets, and elements by their inversions, are bitsets. */
#ifndef COXETER_CORE_MODELS_BITSETS_BITSETS_H
#define COXETER_CORE_MODELS_BITSETS_BITSETS_H

#include "core/finite/elements/pack_words.h"
#include "core/finite/groups/rootset.h"
#include "core/models/biclosed.h"
#include "core/models/geometry.h"

extern const ElementModel bitset_elements;
extern const SetModel bitset_sets;
extern const ClosureModel bitset_closures;
extern const StreamModel bitset_streams;
extern const BiclosedModel bitset_biclosed;
extern const GeometryModel bitset_geometry;

/* The members that have files of their own. The first two serve windows as well. */
Status finite_order(Work *work, const Coxeter *group, Element w, Natural *order);
Status finite_reflection_length(Work *work, const Coxeter *group, Element w, int *length);
Status bitset_conjugate(Work *work, const Coxeter *group, Element w, bool acting, RootSet set,
                        RootSet *image);
Status chamber_walker_new(Work *work, const Coxeter *group, Walker **walker);
Status bitset_all_elements(Work *work, const Coxeter *group, Slice slice, Stream **stream);
Status bitset_all_roots(Work *work, const Coxeter *group, Slice slice, Stream **stream);
Status bitset_listing_key(Work *work, const Coxeter *group, Element w, Word *key);
Status bitset_element_position(Work *work, const Coxeter *group, Element w, int64_t *position);
Status bitset_root_position(Work *work, const Coxeter *group, AnyRoot root, int64_t *position);

/* The weak interval in the general model's order, for a group without windows. Its `word` leads
 * from the bottom to the element. */
Status bitset_shortlex_interval(Work *work, const Coxeter *group, Element bottom, Element top,
                                Stream **stream);

static inline const Bits *bits_of(const FiniteGroup *g, const BitValue *value) {
    return g->words == 2 ? value->small : value->large;
}

/* Makes a value of the empty set, and returns its bits to be written; NULL as from work_alloc. */
MUST_CHECK static inline Bits *bits_new(Work *work, const FiniteGroup *g, BitValue *value) {
    if (g->words > 2) return value->large = rootset_new(work, g);
    value->small[0] = value->small[1] = 0;
    return value->small;
}

/* A value that may go on pointing to `bits`. */
static inline BitValue bits_view(const FiniteGroup *g, const Bits *bits) {
    return g->words == 2 ? (BitValue){.small = {bits[0], bits[1]}}
                         : (BitValue){.large = (Bits *)bits};
}

/* The element that is known to have these inversions. It may go on pointing to them. */
MUST_CHECK static inline Status bitset_to_element(Work *work, const Coxeter *group,
                                                  const Bits *inversions, Element *w) {
    w->bits = bits_view(group->finite, inversions);
    if (group->elements == &bitset_elements) return COX_OK;
    return group->elements->from_inversions(work, group, (RootSet){.bits = w->bits}, w, NULL);
}

/* What elements and sets do alike. */

MUST_CHECK static inline Status bitset_copy(Work *work, const FiniteGroup *g, BitValue value,
                                            BitValue *copy) {
    Bits *bits = TRY_POINTER(work, bits_new(work, g, copy));
    rootset_copy(g, bits_of(g, &value), bits);
    return COX_OK;
}

/* These three serve any group. They are out of line, to spare a small group their frames. */
MUST_CHECK Status bitset_unpack_any(Work *work, const FiniteGroup *g, PackKind kind,
                                    const unsigned char *bytes, size_t size, BitValue *value,
                                    PackFault *fault);
MUST_CHECK Status bitset_pack_any(Work *work, const FiniteGroup *g, PackKind kind, BitValue value,
                                  Packed *packed);
MUST_CHECK Status bitset_combine_large(Work *work, const FiniteGroup *g, SetOperation operation,
                                       const Bits *a, const Bits *b, BitValue *result);

MUST_CHECK ALWAYS_INLINE static inline Status
bitset_pack(Work *work, const FiniteGroup *g, PackKind kind, BitValue value, Packed *packed) {
    packed->bytes = packed->room;
    packed->size = pack_write_small(g, kind, value.small[0], value.small[1], packed->room);
    return packed->size ? COX_OK : bitset_pack_any(work, g, kind, value, packed);
}

static inline Bits bitset_combine_words(SetOperation operation, Bits a, Bits b) {
    return operation == SET_UNION ? a | b : a & (operation == SET_DIFFERENCE ? ~b : b);
}

/* The branch keeps the two words apart: a vector load of words just stored singly is slow. */
MUST_CHECK ALWAYS_INLINE static inline Status bitset_combine(Work *work, const FiniteGroup *g,
                                                             SetOperation operation, BitValue a,
                                                             BitValue b, BitValue *result) {
    if (g->words > 2) return bitset_combine_large(work, g, operation, a.large, b.large, result);
    *result = (BitValue){.small = {bitset_combine_words(operation, a.small[0], b.small[0])}};
    if (g->root_count > 64) {
        result->small[1] = bitset_combine_words(operation, a.small[1], b.small[1]);
    }
    return COX_OK;
}

#endif
