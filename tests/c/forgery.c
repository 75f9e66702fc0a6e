#include "forgery.h"
#include "core/finite/elements/pack.h"

#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#include "core/finite/groups/rootset.h"
#include "core/general/roots/word_packing.h"
#include "text/names/read_group.h"

static bool never_stop(void *context) {
    (void)context;
    return false;
}

static void require(bool condition, const char *group) {
    if (condition) return;
    (void)fprintf(stderr, "cannot forge a packed value of %s\n", group);
    exit(EXIT_FAILURE);
}

static bool start_finite(Work *work, const FiniteGroup *g, Forgery *genuine) {
    const Bits *empty = rootset_new(work, g);
    genuine->fingerprint = g->fingerprint;
    genuine->size = pack_size(g, genuine->kind);
    if (!empty || genuine->size > MAX_FORGED_BYTES) return false;
    if (genuine->kind == PACK_ELEMENT && has_long_windows(g)) {
        Window identity;
        window_identity(g, &identity);
        pack_write_window(g, identity.entries, genuine->bytes);
    } else {
        pack_write(g, genuine->kind, empty, genuine->bytes);
    }
    return true;
}

static bool start_general(Work *work, const General *g, Forgery *genuine) {
    static const Generator letters[] = {0, 1};
    Word word = {letters, 2}, halves[] = {{letters, 1}, {letters + 1, 1}};
    Packed packed;
    Status status = genuine->kind == PACK_ELEMENT
                        ? word_pack(work, g, word, &packed)
                        : halves_pack(work, g, (WordList){halves, 2, 2}, &packed);
    if (status != COX_OK) return false;
    genuine->fingerprint = g->fingerprint;
    genuine->letters = g->rank;
    genuine->size = packed.size;
    memcpy(genuine->bytes, packed.bytes, packed.size);
    return true;
}

Forgery forgery_start(const char *group, PackKind kind) {
    static const Host host = {malloc, free, never_stop, NULL, NULL};
    Work scratch, memory;
    Reader reader;
    NamedGroup named;
    work_init(&scratch, &host);
    work_init(&memory, &host);
    reader_init(&reader, &scratch, NULL);
    require(read_group(&reader, (Text){group, strlen(group)}, NULL, &memory, &named) == COX_OK,
            group);
    Forgery genuine = {.kind = kind};
    require(named.group.finite ? start_finite(&scratch, named.group.finite, &genuine)
                               : start_general(&scratch, named.group.general, &genuine),
            group);
    work_clear(&scratch);
    work_clear(&memory);

    Forgery forged = genuine;
    forgery_seal(&forged);
    require(memcmp(forged.bytes, genuine.bytes, genuine.size) == 0, group);
    return forged;
}

void forgery_set_switches(Forgery *forgery, const uint64_t *switches, int count) {
    forgery->kind = forgery->bytes[1] = PACK_INFINITE_SET;
    forgery->size = PACK_HEADER_BYTES + count * sizeof *switches;
    for (int k = 0; k < count; k++) store_word(forgery->bytes, 1 + k, switches[k]);
    forgery_seal(forgery);
}

void forgery_seal(Forgery *forgery) {
    uint64_t sum = forgery->fingerprint + forgery->kind;
    for (size_t start = PACK_HEADER_BYTES; start < forgery->size; start += 8) {
        for (int k = 0; k < 8; k++) sum ^= (uint64_t)forgery->bytes[start + k] << 8 * k;
        sum *= 0x9e3779b97f4a7c15U;
        sum ^= sum >> 32;
    }
    for (int k = 0; k < 4; k++) forgery->bytes[4 + k] = (unsigned char)(sum >> 8 * k);
}
