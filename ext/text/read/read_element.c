/* Canonical text is nearly all that a long scan meets, so it is tried first, without the
 * tokenizer. What these short cuts do not like is COX_INVALID, and goes the long way. */
#include "text/read/read.h"
#include "text/spellings/read_spelling.h"

enum { MAX_QUICK_LETTERS = 256 };

/* `signs` is a constant at each call: without them, no entry waits for the one before it. */
ALWAYS_INLINE static inline bool scan_entries(Text text, int count, bool signs, Window *window) {
    const char *at = text.bytes, *last = text.bytes + text.length - 1;
    if (*at != '[' || *last != ']') return false;
    /* The final ']' stops every loop below before the end. */
    for (int p = 0; p < count; p++) {
        if (p && *at != ',') return false;
        int negative = signs && at[1] == '-';
        at += 1 + negative;
        if (*at < '1' || *at > '9') return false; /* [01] is two entries to the tokenizer */
        int size = *at++ - '0';
        while (is_digit(*at) && size <= MAX_RANK) size = 10 * size + (*at++ - '0');
        window->entries[p] = (int16_t)((size ^ -negative) + negative);
    }
    return at == last;
}

/* The entries are not checked. */
static bool read_canonical_entries(const NamedGroup *named, Text text, Window *window) {
    if (text.length < 2) return false;
    return has_signed_windows(named) ? scan_entries(text, named->group.letters, true, window)
                                     : scan_entries(text, named->group.letters, false, window);
}

static Status read_canonical_window(const Reader *reader, Text text, Element *w) {
    const Coxeter *group = &reader->named->group;
    Window window;
    if (!read_canonical_entries(reader->named, text, &window)) return COX_INVALID;
    return group->elements->from_window(reader->work, group, &window, w);
}

/* For short words in s0 to s9. */
static Status read_brief_word(const Reader *reader, Text text, Element *w) {
    const NamedGroup *named = reader->named;
    const Coxeter *group = &named->group;
    Generator letters[MAX_QUICK_LETTERS];
    size_t count = text.length / 2;
    unsigned labels = group->rank < 9 ? group->rank : 9, wrong = 0;
    if (text.length % 2 || count > MAX_QUICK_LETTERS || *text.bytes != 's') return COX_INVALID;
    for (size_t k = 0; k < count; k++) {
        unsigned letter = (unsigned char)(text.bytes[2 * k + 1] - '0' - named->first_label);
        wrong |= (text.bytes[2 * k] != 's') | (letter >= labels);
        letters[k] = (Generator)letter;
    }
    if (wrong) return COX_INVALID;
    return group->elements->from_word(reader->work, group, (Word){letters, (int)count}, w);
}

static Status read_canonical_word(const Reader *reader, Text text, Element *w) {
    const NamedGroup *named = reader->named;
    const char *at = text.bytes, *end = at + text.length;
    if (has_windows(named) || *at != 's' || text.length / 2 > MAX_LENGTH) return COX_INVALID;
    Generator *letters = TRY_ALLOC(reader->work, text.length / 2, sizeof *letters);
    int count = 0, last = last_label(named);
    while (at < end) {
        if (*at++ != 's' || at == end || !is_digit(*at)) return COX_INVALID;
        int label = *at++ - '0';
        while (label && label <= last && at < end && is_digit(*at))
            label = 10 * label + *at++ - '0';
        if (label < named->first_label || label > last) return COX_INVALID;
        letters[count++] = (Generator)(label - named->first_label);
    }
    return named->group.elements->from_word(reader->work, &named->group, (Word){letters, count}, w);
}

static Status read_any_spelling(Reader *reader, Text text, Form form, Element *w) {
    const Coxeter *group = &reader->named->group;
    Scanner scanner;
    Spelling spelling;
    TRY(scanner_open(reader, text, &scanner));
    TRY(read_spelling(reader, scanner, form, &spelling));
    if (spelling.is_window)
        return group->elements->from_window(reader->work, group, &spelling.window, w);
    return group->elements->from_word(reader->work, group, spelling_word(&spelling), w);
}

Status read_element(Reader *reader, Text text, Form form, Element *w) {
    bool may_be_canonical = form == FORM_DEFAULT && text.length > 1;
    if (may_be_canonical) {
        Status status = has_windows(reader->named) ? read_canonical_window(reader, text, w)
                                                   : read_brief_word(reader, text, w);
        if (status != COX_INVALID) return status;
    }
    /* Only the element outlasts the reading, however long its text. */
    const Coxeter *group = &reader->named->group;
    Work scratch, *kept = reader_borrow(reader, &scratch);
    Status status = may_be_canonical ? read_canonical_word(reader, text, w) : COX_INVALID;
    if (status == COX_INVALID) status = read_any_spelling(reader, text, form, w);
    if (status == COX_OK) status = group->elements->copy(kept, group, *w, w);
    reader_give_back(reader, kept);
    return status;
}
