#include "core/models/subwords.h"

#include "core/models/walker.h"

/* The walkers stand at inverses, so that a step puts a letter in front. */
typedef struct {
    Stream stream;
    const Coxeter *group;
    Spelled top;
    int undecided;      /* the letters before this place */
    bool *taken;        /* by place */
    Generator *letters; /* those taken, at the end of room for the whole top */
    int length;
    Walker *product; /* of the letters taken */
    /* They must be above the floor: the bottom, less what the undecided letters can supply. */
    Walker *floor;
    int floor_length;
    bool *supplies; /* by place */
    bool started;
} Subwords;

static Word taken_word(const Subwords *own) {
    return (Word){own->letters + own->top.word.length - own->length, own->length};
}

/* Moves the floor over the letter at a place: up with a step of 1, and back with -1. */
static Status move_floor(Subwords *own, int place, int step) {
    if (!own->supplies[place]) return COX_OK;
    own->floor_length += step;
    return own->floor->step(own->floor, own->top.word.letters[place]);
}

/* Goes back to the nearest letter that was left out, and takes it. By the lifting property, the
 * product stays above the floor. */
static Status take_next(Subwords *own, bool *took) {
    Word top = own->top.word;
    for (*took = false; own->undecided < top.length; own->undecided++) {
        int place = own->undecided;
        if (own->taken[place] || own->length < own->stream.last_length) {
            TRY(own->product->step(own->product, top.letters[place]));
            if ((*took = own->taken[place] = !own->taken[place])) {
                own->letters[top.length - ++own->length] = top.letters[place];
                return COX_OK;
            }
            own->length--;
        }
        TRY(move_floor(own, place, -1));
    }
    return COX_OK;
}

/* Leaves out letters up to the first, unless it comes to a dead end. */
static Status leave_out_rest(Subwords *own, bool *arrived) {
    for (bool floor_rose = false;; floor_rose = own->supplies[own->undecided]) {
        int place = own->undecided - 1;
        *arrived = place < 0 || !walker_descends(own->product, own->top.word.letters[place]);
        if (*arrived && floor_rose)
            TRY(own->floor->is_below(own->floor, own->floor_length, taken_word(own), arrived));
        if (!*arrived || place < 0) return COX_OK;
        TRY(move_floor(own, --own->undecided, 1));
    }
}

static Status subwords_next(Stream *stream) {
    Subwords *own = (Subwords *)stream;
    bool found = false, took = true;
    if (!own->started && !own->floor_length) TRY(leave_out_rest(own, &found));
    own->started = true;
    while (!found && took) {
        TRY(take_next(own, &took));
        if (took) TRY(leave_out_rest(own, &found));
    }
    stream->done = !found;
    return COX_OK;
}

static Status subwords_element(Stream *stream, Work *work, Element *w) {
    const Subwords *own = (Subwords *)stream;
    return own->group->elements->from_word(work, own->group, taken_word(own), w);
}

Status subwords_stream(Work *work, const Coxeter *group, Element bottom, Element top,
                       Stream **stream) {
    Spelled floor;
    TRY(stream_new(work, sizeof(Subwords), subwords_next, subwords_element, stream));
    Subwords *own = (Subwords *)*stream;
    TRY(group->elements->word(work, group, bottom, &floor));
    TRY(group->elements->word(work, group, top, &own->top));
    int length = own->undecided = own->top.word.length;
    own->group = group;
    own->floor_length = floor.word.length;
    own->taken = TRY_ALLOC(work, length, sizeof *own->taken);
    own->supplies = TRY_ALLOC(work, length, sizeof *own->supplies);
    own->letters = TRY_ALLOC(work, length, sizeof *own->letters);
    TRY(walker_new(work, group, &own->product));
    TRY(walker_at(work, group, floor.word, SIDE_LEFT, &own->floor));
    for (int k = 0; k < length; k++) {
        own->supplies[k] = walker_descends(own->floor, own->top.word.letters[k]);
        TRY(move_floor(own, k, -1));
    }
    return COX_OK;
}
