#include "core/finite/elements/element.h"
#include "core/finite/orders/bruhat_interval.h"
#include "core/finite/orders/weak.h"
#include "core/finite/orders/weak_walks.h"
#include "core/models/bitsets/bitsets.h"

typedef struct {
    Stream stream;
    const Coxeter *group;
    RootSet bottom, top;
    WeakInterval interval;
} BitsetWeakInterval;

static Status bitset_weak_next(Stream *stream) {
    WeakInterval *interval = &((BitsetWeakInterval *)stream)->interval;
    interval->last_length = stream->last_length;
    stream->done = !weak_interval_next(interval);
    return COX_OK;
}

static Status bitset_weak_element(Stream *stream, Work *work, Element *w) {
    const BitsetWeakInterval *own = (BitsetWeakInterval *)stream;
    return bitset_to_element(work, own->group, own->interval.element, w);
}

static Status bitset_weak_interval(Work *work, const Coxeter *group, Element bottom, Element top,
                                   Stream **stream) {
    const FiniteGroup *g = group->finite;
    TRY(stream_new(work, sizeof(BitsetWeakInterval), bitset_weak_next, bitset_weak_element,
                   stream));
    BitsetWeakInterval *own = (BitsetWeakInterval *)*stream;
    own->group = group;
    TRY(group->elements->inversions(work, group, bottom, &own->bottom));
    TRY(group->elements->inversions(work, group, top, &own->top));
    return weak_interval_start(work, g, bits_of(g, &own->bottom.bits), bits_of(g, &own->top.bits),
                               &own->interval);
}

typedef struct {
    Stream stream;
    Element bottom, top;
    ShortlexInterval walk;
} BitsetShortlexInterval;

static Status bitset_shortlex_next(Stream *stream) {
    ShortlexInterval *walk = &((BitsetShortlexInterval *)stream)->walk;
    walk->interval.last_length = stream->last_length;
    stream->done = !shortlex_interval_next(walk);
    stream->word = (Word){walk->letters, walk->depth};
    return COX_OK;
}

static Status bitset_shortlex_element(Stream *stream, Work *work, Element *w) {
    const WeakInterval *interval = &((BitsetShortlexInterval *)stream)->walk.interval;
    (void)work;
    w->bits = bits_view(interval->g, interval->element);
    return COX_OK;
}

Status bitset_shortlex_interval(Work *work, const Coxeter *group, Element bottom, Element top,
                                Stream **stream) {
    const FiniteGroup *g = group->finite;
    assert(group->elements == &bitset_elements);
    TRY(stream_new(work, sizeof(BitsetShortlexInterval), bitset_shortlex_next,
                   bitset_shortlex_element, stream));
    BitsetShortlexInterval *own = (BitsetShortlexInterval *)*stream;
    own->bottom = bottom;
    own->top = top;
    return shortlex_interval_start(work, g, bits_of(g, &own->bottom.bits),
                                   bits_of(g, &own->top.bits), &own->walk);
}

typedef struct {
    Stream stream;
    const Coxeter *group;
    BruhatInterval interval;
} BitsetBruhatInterval;

static Status bitset_bruhat_next(Stream *stream) {
    bool found;
    BruhatInterval *interval = &((BitsetBruhatInterval *)stream)->interval;
    TRY(bruhat_interval_next(interval, stream->last_length, &found));
    stream->done = !found;
    return COX_OK;
}

static Status bitset_bruhat_element(Stream *stream, Work *work, Element *w) {
    const BitsetBruhatInterval *own = (BitsetBruhatInterval *)stream;
    return bitset_to_element(work, own->group, own->interval.element, w);
}

static Status bitset_bruhat_interval(Work *work, const Coxeter *group, Element bottom, Element top,
                                     Stream **stream) {
    const FiniteGroup *g = group->finite;
    TRY(stream_new(work, sizeof(BitsetBruhatInterval), bitset_bruhat_next, bitset_bruhat_element,
                   stream));
    BitsetBruhatInterval *own = (BitsetBruhatInterval *)*stream;
    RootSet lower, upper;
    own->group = group;
    TRY(group->elements->inversions(work, group, bottom, &lower));
    TRY(group->elements->inversions(work, group, top, &upper));
    return bruhat_interval_start(work, g, bits_of(g, &lower.bits), bits_of(g, &upper.bits),
                                 &own->interval);
}

typedef struct {
    Stream stream;
    RootSet element;
    ReducedWords words;
} BitsetWords;

static Status bitset_words_next(Stream *stream) {
    ReducedWords *words = &((BitsetWords *)stream)->words;
    stream->done = !reduced_words_next(words);
    stream->word = (Word){words->letters, words->length};
    return COX_OK;
}

static Status bitset_reduced_words(Work *work, const Coxeter *group, Element w, Stream **stream) {
    TRY(stream_new(work, sizeof(BitsetWords), bitset_words_next, NULL, stream));
    BitsetWords *own = (BitsetWords *)*stream;
    TRY(group->elements->inversions(work, group, w, &own->element));
    return reduced_words_start(work, group->finite, bits_of(group->finite, &own->element.bits),
                               &own->words);
}

typedef struct {
    Walls walls;
    const Coxeter *group;
    RootSet z;
    Chamber chamber;
} BitsetWalls;

static Status bitset_wall_root(const Walls *walls, Work *work, int s, AnyRoot *root) {
    (void)work;
    root->number = root_positive(((const BitsetWalls *)walls)->chamber.walls[s]);
    return COX_OK;
}

static Status bitset_cross(const Walls *walls, Work *work, int s, Element *zs) {
    const BitsetWalls *own = (const BitsetWalls *)walls;
    const FiniteGroup *g = own->group->finite;
    Bits *result = TRY_POINTER(work, bits_new(work, g, &zs->bits));
    rootset_copy(g, bits_of(g, &own->z.bits), result);
    bits_toggle(result, root_positive(own->chamber.walls[s]));
    return bitset_to_element(work, own->group, result, zs);
}

static Status bitset_joinands_join(const Walls *walls, Work *work, const Generators *descents,
                                   Element *join) {
    const BitsetWalls *own = (const BitsetWalls *)walls;
    const FiniteGroup *g = own->group->finite;
    Bits *result = TRY_POINTER(work, bits_new(work, g, &join->bits));
    weak_joinands_join(g, bits_of(g, &own->z.bits), &own->chamber, descents, result);
    return bitset_to_element(work, own->group, result, join);
}

static Status bitset_walls(Work *work, const Coxeter *group, Element z, Walls **walls) {
    const FiniteGroup *g = group->finite;
    BitsetWalls *own = TRY_ALLOC(work, 1, sizeof *own);
    own->walls = (Walls){
        .root = bitset_wall_root, .cross = bitset_cross, .joinands_join = bitset_joinands_join};
    own->group = group;
    TRY(group->elements->inversions(work, group, z, &own->z));
    element_chamber(g, bits_of(g, &own->z.bits), &own->chamber);
    for (int s = 0; s < g->rank; s++) {
        if (own->chamber.walls[s] < 0) bits_add(own->walls.descents.bits, s);
    }
    *walls = &own->walls;
    return COX_OK;
}

const StreamModel bitset_streams = {
    .elements = bitset_all_elements,
    .roots = bitset_all_roots,
    .listing_key = bitset_listing_key,
    .element_position = bitset_element_position,
    .root_position = bitset_root_position,
    .weak_interval = bitset_weak_interval,
    .bruhat_interval = bitset_bruhat_interval,
    .reduced_words = bitset_reduced_words,
    .walls = bitset_walls,
    .walker = chamber_walker_new,
};
