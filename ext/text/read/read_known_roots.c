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

/* The root lasts as long as `kept`, in which the memo is open. */
static Status read_word_once(Reader *reader, Work *kept, Memo *known, Text text, AnyRoot *root) {
    if (known_root_of_text(known, text, root)) return work_spend(reader->work, text.length);
    if (!is_plain_word(text)) return COX_INVALID;
    reader->letters_read = 0;
    TRY(scan_root(reader, (Scanner){text.bytes, text.bytes + text.length}, false, root));
    TRY(root_copy(kept, *root, root));
    return known_roots_learn(known, text, *root, false);
}

Status read_known_root(Reader *reader, Text text, AnyRoot *root) {
    Memo *known;
    if (!starts_and_fits(text, "s")) return COX_INVALID;
    TRY(known_roots_open(reader->work, reader->named, SET_FORM_DEFAULT, &known));
    return read_word_once(reader, reader->work, known, text, root);
}

static Status read_quoted_words(Reader *reader, Work *kept, Text text, RootSet *set) {
    const Coxeter *group = &reader->named->group;
    const char *at = text.bytes, *last = text.bytes + text.length - 1;
    Memo *known;
    TRY(known_roots_open(kept, reader->named, SET_FORM_DEFAULT, &known));
    TRY(group->sets->start(kept, group, set));
    do {
        AnyRoot root;
        if (last - at < 2 || at[1] != '"') return COX_INVALID;
        const char *start = at + 2, *end = memchr(start, '"', (size_t)(last - start));
        if (!end) return COX_INVALID;
        TRY(read_word_once(reader, kept, known, (Text){start, (size_t)(end - start)}, &root));
        TRY(group->sets->add(kept, group, set, root));
        at = end + 1;
    } while (*at == ',');
    group->sets->finish(group, set);
    return at == last && *at == ']' ? COX_OK : COX_INVALID;
}

Status read_known_set(Reader *reader, Text text, RootSet *set) {
    if (!starts_and_fits(text, "[\"s")) return COX_INVALID;
    Work scratch, *kept = reader_borrow(reader, &scratch);
    Status status = read_quoted_words(reader, kept, text, set);
    reader_give_back(reader, kept);
    return status;
}
