#include "sqlite/calls/known_elements.h"

#include "core/base/array.h"
#include "core/base/keyset.h"
#include "core/base/memo.h"
#include "sqlite/calls/arguments.h"

enum { MAX_KNOWN_LENGTH = 512, MAX_KNOWN_SPELLING = 4096, MAX_KNOWN_BYTES = 64 << 20 };

typedef struct {
    KeySet spellings;
    ARRAY(KnownElement) elements;
} KnownSpellings;

/* Of text, and of BLOBs. */
static const MemoKind known_memo_kind = {sizeof(KnownSpellings[2])};

static Status remember_spelling(Call *call, Memo *memo, KnownSpellings *known, Bytes spelling,
                                KnownElement *w) {
    const Coxeter *group = call->group;
    Spelled spelled;
    TRY(group->elements->word(call->work, group, w->element, &spelled));
    memo_begin(memo);
    if (!known->elements.count) known->spellings = keyset_empty(KEYS_OF_ANY_SIZE);
    TRY(word_copy(&memo->work, spelled.word, &w->word));
    TRY(group->elements->copy(&memo->work, group, w->element, &w->element));
    TRY(keyset_add(&memo->work, &known->spellings, &spelling));
    ARRAY_PUSH(&memo->work, &known->elements, *w);
    memo_commit(memo);
    if (memo->work.held >= MAX_KNOWN_BYTES) memo_retire(memo);
    return COX_OK;
}

static Status arg_known_element(Call *call, Memo *memo, int k, KnownElement *w) {
    sqlite3_value *value = call->values[k];
    int type = sqlite3_value_type(value);
    KnownSpellings *known = (KnownSpellings *)memo->state + (type == SQLITE_BLOB);
    Bytes spelling = {0};
    if (type == SQLITE_TEXT || type == SQLITE_BLOB) {
        spelling.bytes =
            type == SQLITE_BLOB ? sqlite3_value_blob(value) : sqlite3_value_text(value);
        spelling.size = sqlite3_value_bytes(value);
        if (!spelling.bytes && type == SQLITE_TEXT) return COX_NO_MEMORY;
    }
    bool may_be_known = spelling.bytes && spelling.size <= MAX_KNOWN_SPELLING;
    int number =
        may_be_known && known->elements.count ? keyset_find(&known->spellings, &spelling) : -1;
    if (number >= 0) {
        *w = known->elements.items[number];
        return COX_OK;
    }
    w->word = (Word){0};
    TRY(arg_element(call, k, &w->element));
    if (!may_be_known ||
        call->group->elements->length(call->group, w->element) > MAX_KNOWN_LENGTH) {
        return COX_OK;
    }
    return remember_spelling(call, memo, known, spelling, w);
}

Status args_known_pair(Call *call, int k, KnownElement *u, KnownElement *w) {
    Memo *memo;
    TRY(call_open_text_memo(call, &known_memo_kind, NO_KEY, &memo));
    TRY(arg_known_element(call, memo, k, u));
    return arg_known_element(call, memo, k + 1, w);
}
