#include "core/general/lists/word_walks.h"
#include "core/general/roots/join.h"
#include "core/models/general/general.h"
#include "core/models/subwords.h"

typedef struct {
    Stream stream;
    const Coxeter *group;
    WordWalk walk; /* from the bottom */
    Word bottom;
    bool empty;
} GeneralWalk;

static Status general_weak_next(Stream *stream) {
    GeneralWalk *own = (GeneralWalk *)stream;
    bool found = false;
    int room = stream->last_length - own->bottom.length;
    if (room < own->walk.limit) own->walk.limit = room;
    if (!own->empty && room >= 0) TRY(word_walk_next(&own->walk, &found));
    stream->done = !found;
    return COX_OK;
}

static Status general_weak_element(Stream *stream, Work *work, Element *w) {
    const GeneralWalk *own = (GeneralWalk *)stream;
    w->word = letters_word(&own->walk.letters);
    if (!own->bottom.length) return COX_OK;
    return own->group->elements->multiply(work, own->group, (Element){.word = own->bottom}, *w, w);
}

static Status general_weak_interval(Work *work, const Coxeter *group, Element bottom, Element top,
                                    Stream **stream) {
    Weight x;
    Word rest;
    TRY(stream_new(work, sizeof(GeneralWalk), general_weak_next, general_weak_element, stream));
    GeneralWalk *own = (GeneralWalk *)*stream;
    own->group = group;
    own->bottom = bottom.word;
    TRY(word_point(work, group->general, top.word, &x));
    weight_apply_inverse(&x, bottom.word);
    TRY(point_spell(work, &x, top.word.length, &rest));
    own->empty = bottom.word.length + rest.length != top.word.length;
    return word_walk_start_below(work, group->general, rest, true, &own->walk);
}

static Status general_words_next(Stream *stream) {
    WordWalk *walk = &((GeneralWalk *)stream)->walk;
    bool found;
    TRY(word_walk_next_longest(walk, &found));
    stream->done = !found;
    stream->word = letters_word(&walk->letters);
    return COX_OK;
}

static Status general_reduced_words(Work *work, const Coxeter *group, Element w, Stream **stream) {
    TRY(stream_new(work, sizeof(GeneralWalk), general_words_next, NULL, stream));
    return word_walk_start_below(work, group->general, w.word, false,
                                 &((GeneralWalk *)*stream)->walk);
}

typedef struct {
    Walls walls;
    const Coxeter *group;
    Element z;
} GeneralWalls;

static Status general_wall_root(const Walls *walls, Work *work, int s, AnyRoot *root) {
    const GeneralWalls *own = (const GeneralWalls *)walls;
    int length = own->z.word.length;
    Generator *letters = TRY_GROW(work, own->z.word.letters, length, length + 1, sizeof *letters);
    letters[length] = (Generator)s;
    return half_of_wall(work, own->group->general, (Word){letters, length + 1}, &root->half);
}

static Status general_cross(const Walls *walls, Work *work, int s, Element *zs) {
    const GeneralWalls *own = (const GeneralWalls *)walls;
    Generator letter = (Generator)s;
    return own->group->elements->multiply(work, own->group, own->z, (Element){.word = {&letter, 1}},
                                          zs);
}

static Status general_joinands_join(const Walls *walls, Work *work, const Generators *descents,
                                    Element *join) {
    const GeneralWalls *own = (const GeneralWalls *)walls;
    return word_joinands_join(work, own->group->general, own->z.word, descents, &join->word);
}

static Status general_walls(Work *work, const Coxeter *group, Element z, Walls **walls) {
    GeneralWalls *own = TRY_ALLOC(work, 1, sizeof *own);
    own->walls = (Walls){
        .root = general_wall_root, .cross = general_cross, .joinands_join = general_joinands_join};
    own->group = group;
    own->z = z;
    *walls = &own->walls;
    return group->elements->descents(work, group, z, SIDE_RIGHT, &own->walls.descents);
}

const StreamModel general_streams = {
    .elements = general_all_elements,
    .roots = general_all_roots,
    .listing_key = general_listing_key,
    .element_position = general_element_position,
    .root_position = general_root_position,
    .weak_interval = general_weak_interval,
    .bruhat_interval = subwords_stream,
    .reduced_words = general_reduced_words,
    .walls = general_walls,
    .walker = weight_walker_new,
};
