#include "text/print/known_roots.h"

#include "core/base/array.h"
#include "core/base/keyset.h"
#include "text/print/print.h"

/* All the roots of I2(1000) fit. */
enum { MAX_KNOWN_ROOT_BYTES = 6 << 20 };

typedef struct {
    KeySet texts, keys;
    ARRAY(Bytes) key_of_text;
    ARRAY(Bytes) text_of_key; /* empty if the root has only been read */
} KnownRoots;

static const MemoKind known_roots_memo = {sizeof(KnownRoots)};

Status known_roots_open(Work *work, const NamedGroup *named, Memo **known) {
    TRY(memo_open(work, &named->group, &known_roots_memo, NO_KEY, known));
    KnownRoots *own = (*known)->state;
    if (!own->texts.key_bytes) own->texts = own->keys = keyset_empty(KEYS_OF_ANY_SIZE);
    return COX_OK;
}

bool known_root_of_text(const Memo *known, Text text, AnyRoot *root) {
    const KnownRoots *own = known->state;
    int number = keyset_find(&own->texts, &(Bytes){text.bytes, text.length});
    if (number >= 0) *root = keyed_root(own->key_of_text.items[number]);
    return number >= 0;
}

Status known_roots_learn(Memo *known, Text text, AnyRoot root, bool is_canonical) {
    KnownRoots *own = known->state;
    Work *memory = &known->work;
    Bytes key = root_key(root);
    int of_text, of_key;
    if (memory->held + text.length + key.size > MAX_KNOWN_ROOT_BYTES) {
        memo_retire(known);
        return COX_OK;
    }
    memo_begin(known);
    TRY(keyset_number(memory, &own->texts, &(Bytes){text.bytes, text.length}, &of_text));
    TRY(keyset_number(memory, &own->keys, &key, &of_key));
    TRY(ARRAY_RESERVE(memory, &own->key_of_text, own->texts.count));
    TRY(ARRAY_RESERVE(memory, &own->text_of_key, own->keys.count));
    own->key_of_text.items[of_text] = *(const Bytes *)keyset_key(&own->keys, of_key);
    if (is_canonical)
        own->text_of_key.items[of_key] = *(const Bytes *)keyset_key(&own->texts, of_text);
    memo_commit(known);
    return COX_OK;
}

void print_known_root(Buffer *out, const NamedGroup *named, Memo *known, AnyRoot root) {
    const KnownRoots *own = known->state;
    Bytes key = root_key(root);
    int number = keyset_find(&own->keys, &key);
    Bytes text = number < 0 ? (Bytes){0} : own->text_of_key.items[number];
    if (text.size) {
        buffer_add_bytes(out, text.bytes, text.size);
        return;
    }
    size_t start = out->length;
    print_root(out, named, root, SET_FORM_DEFAULT);
    if (out->status != COX_OK) return;
    buffer_note(
        out, known_roots_learn(known, (Text){out->bytes + start, out->length - start}, root, true));
}
