/* Intervals and reduced words, in the order that the general model gives them. */
#include "core/models/bitsets/bitsets.h"
#include "core/models/choice/shortcuts.h"
#include "core/models/choice/subgroups.h"
#include "core/models/general/general.h"
#include "core/models/subwords.h"

typedef struct {
    Stream stream, *inner;
    const StandardSubgroup *sub;
    bool spells; /* the inner stream's word is that of its element */
    Generator *letters;
} OuterStream;

static Word outer_stream_word(const OuterStream *own) {
    Word inner = own->inner->word;
    for (int k = 0; k < inner.length; k++) own->letters[k] = own->sub->outer[inner.letters[k]];
    return (Word){own->letters, inner.length};
}

static Status outer_stream_next(Stream *stream) {
    const OuterStream *own = (OuterStream *)stream;
    own->inner->last_length = stream->last_length;
    TRY(own->inner->next(own->inner));
    stream->done = own->inner->done;
    if (!own->inner->element) stream->word = outer_stream_word(own);
    return COX_OK;
}

static Status outer_stream_element(Stream *stream, Work *work, Element *w) {
    const OuterStream *own = (OuterStream *)stream;
    if (own->spells) {
        w->word = outer_stream_word(own);
        return COX_OK;
    }
    TRY(own->inner->element(own->inner, work, w));
    return subgroup_move_out(work, own->sub, w);
}

/* Puts one in place of a stream of the subgroup. */
static Status outer_stream(Work *work, const StandardSubgroup *sub, bool spells, Stream **stream) {
    Stream *inner = *stream;
    TRY(stream_new(work, sizeof(OuterStream), outer_stream_next, outer_stream_element, stream));
    OuterStream *own = (OuterStream *)*stream;
    *own = (OuterStream){own->stream, inner, sub, spells,
                         TRY_ALLOC(work, sub->group.finite->root_count, sizeof *own->letters)};
    return COX_OK;
}

static Status shortcut_weak_interval(Work *work, const Coxeter *group, Element bottom, Element top,
                                     Stream **stream) {
    const StandardSubgroup *sub;
    Element ends[] = {bottom, top};
    TRY(subgroup_enter_elements(work, group, (ElementList){ends, 2}, &sub));
    if (!sub) return general_streams.weak_interval(work, group, bottom, top, stream);
    TRY(bitset_shortlex_interval(work, &sub->group, ends[0], ends[1], stream));
    return outer_stream(work, sub, !bottom.word.length, stream);
}

static Status shortcut_bruhat_interval(Work *work, const Coxeter *group, Element bottom,
                                       Element top, Stream **stream) {
    const StandardSubgroup *sub;
    TRY(subgroup_enter_pair(work, group, &bottom, &top, &sub));
    TRY(subwords_stream(work, subgroup_or(sub, group), bottom, top, stream));
    return sub ? outer_stream(work, sub, false, stream) : COX_OK;
}

static Status shortcut_reduced_words(Work *work, const Coxeter *group, Element w, Stream **stream) {
    const StandardSubgroup *sub;
    TRY(subgroup_enter_pair(work, group, &w, NULL, &sub));
    if (!sub) return general_streams.reduced_words(work, group, w, stream);
    TRY(sub->group.streams->reduced_words(work, &sub->group, w, stream));
    return outer_stream(work, sub, false, stream);
}

void stream_shortcuts_add(StreamModel *streams) {
    streams->weak_interval = shortcut_weak_interval;
    streams->bruhat_interval = shortcut_bruhat_interval;
    streams->reduced_words = shortcut_reduced_words;
}
