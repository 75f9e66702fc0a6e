#include "text/read/read_known_roots.h"

#include "text/print/known_roots.h"
#include "text/read/read_root.h"
#include "text/spellings/labels.h"

/* No other item of its set can change the meaning of such a text. */
static bool is_plain_word(Text text) {
    for (size_t k = 0; k < text.length; k++) {
        if (text.bytes[k] != 's' && !(k && is_digit(text.bytes[k]))) return false;
    }
    return text.length > 0;
}

/* Letters that are known are not counted, so the text must be too short to pass the limit. */
static bool starts_and_fits(Text text, const char *start) {
    size_t length = strlen(start);
    return text.length > length && text.length / 2 <= MAX_WORD_LETTERS &&
           memcmp(text.bytes, start, length) == 0;
}

/* Of a long reading only the root is kept. */
static Status read_new_word(Reader *reader, Text text, AnyRoot *root) {
    Work scratch, *kept = reader_borrow(reader, &scratch);
    reader->letters_read = 0;
    Status status = scan_root(reader, (Scanner){text.bytes, text.bytes + text.length}, false, root);
    if (status == COX_OK) status = root_copy(kept, *root, root);
    reader_give_back(reader, kept);
    return status;
}

static Status read_word_once(Reader *reader, Memo *known, Text text, AnyRoot *root) {
    if (known_root_of_text(known, text, root)) return work_spend(reader->work, text.length);
    if (!is_plain_word(text)) return COX_INVALID;
    TRY(read_new_word(reader, text, root));
    return known_roots_learn(known, text, *root, false);
}

Status read_known_root(Reader *reader, Text text, AnyRoot *root) {
    Memo *known;
    if (!starts_and_fits(text, "s")) return COX_INVALID;
    TRY(known_roots_open(reader->work, reader->named, SET_FORM_DEFAULT, &known));
    return read_word_once(reader, known, text, root);
}

Status read_known_set(Reader *reader, Text text, RootSet *set) {
    const Coxeter *group = &reader->named->group;
    Memo *known;
    if (!starts_and_fits(text, "[\"s")) return COX_INVALID;
    const char *at = text.bytes, *last = text.bytes + text.length - 1;
    TRY(known_roots_open(reader->work, reader->named, SET_FORM_DEFAULT, &known));
    TRY(group->sets->start(reader->work, group, set));
    do {
        AnyRoot root;
        if (last - at < 2 || at[1] != '"') return COX_INVALID;
        const char *start = at + 2, *end = memchr(start, '"', (size_t)(last - start));
        if (!end) return COX_INVALID;
        TRY(read_word_once(reader, known, (Text){start, (size_t)(end - start)}, &root));
        TRY(group->sets->add(reader->work, group, set, root));
        at = end + 1;
    } while (*at == ',');
    if (at != last || *at != ']') return COX_INVALID;
    group->sets->finish(group, set);
    return COX_OK;
}
