#include "text/print/known_roots.h"

#include "core/base/array.h"
#include "core/base/keyset.h"
#include "text/print/print.h"

/* It earns its room by being of use, up to what the vectors of I2(997) need. After much text that
 * found no room, it starts afresh. */
enum { FIRST_ROOM = 1 << 18, ROOM_FOR_EACH_USE = 4, MOST_ROOM = 12 << 20, MOST_REFUSED = 32 << 20 };

typedef struct {
    KeySet texts, keys;
    ARRAY(Bytes) key_of_text;
    ARRAY(Bytes) text_of_key; /* empty if the root has only been read */
    int64_t used, refused;    /* bytes of text */
} KnownRoots;

static const MemoKind known_roots_memo = {sizeof(KnownRoots)};

Status known_roots_open(Work *work, const NamedGroup *named, SetForm form, Memo **known) {
    if (form == SET_FORM_WORDS) form = SET_FORM_DEFAULT;
    TRY(memo_open(work, &named->group, &known_roots_memo, (Bytes){&form, sizeof form}, known));
    KnownRoots *own = (*known)->state;
    if (!own->texts.key_bytes) own->texts = own->keys = keyset_empty(KEYS_OF_ANY_SIZE);
    return COX_OK;
}

bool known_root_of_text(const Memo *known, Text text, AnyRoot *root) {
    KnownRoots *own = known->state;
    int number = keyset_find(&own->texts, &(Bytes){text.bytes, text.length});
    if (number < 0) return false;
    *root = keyed_root(own->key_of_text.items[number]);
    own->used += (int64_t)text.length;
    return true;
}

Status known_roots_learn(Memo *known, Text text, AnyRoot root, bool is_canonical) {
    KnownRoots *own = known->state;
    Work *memory = &known->work;
    Bytes key = root_key(root);
    int of_text, of_key;
    int64_t needed = (int64_t)(memory->held + text.length + key.size);
    if (needed > MOST_ROOM || needed > FIRST_ROOM + ROOM_FOR_EACH_USE * own->used) {
        if ((own->refused += (int64_t)text.length) > MOST_REFUSED) memo_retire(known);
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

RootPrinter root_printer(Buffer *out, const NamedGroup *named, SetForm form) {
    Memo *known = NULL;
    bool opens = !coxeter_numbers_roots(&named->group) &&
                 buffer_note(out, known_roots_open(out->work, named, form, &known));
    return (RootPrinter){out, named, form, opens ? known : NULL};
}

static Bytes known_text(const Memo *known, AnyRoot root) {
    KnownRoots *own = known->state;
    Bytes key = root_key(root);
    int number = keyset_find(&own->keys, &key);
    if (number < 0) return (Bytes){0};
    own->used += (int64_t)own->text_of_key.items[number].size;
    return own->text_of_key.items[number];
}

void root_printer_add(const RootPrinter *printer, AnyRoot root) {
    Buffer *out = printer->out;
    Bytes known = printer->known ? known_text(printer->known, root) : (Bytes){0};
    if (known.size) {
        buffer_add_bytes(out, known.bytes, known.size);
        return;
    }
    size_t start = out->length;
    print_root(out, printer->named, root, printer->form);
    if (!printer->known || out->status != COX_OK) return;
    Text text = {out->bytes + start, out->length - start};
    buffer_note(out, known_roots_learn(printer->known, text, root, true));
}
