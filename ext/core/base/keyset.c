#include "core/base/keyset.h"

#include <string.h>

#include "core/base/array.h"
#include "core/base/random.h"

static inline Bytes bytes_of_key(const KeySet *set, const void *key) {
    return set->any_size ? *(const Bytes *)key : (Bytes){key, set->key_bytes};
}

static inline uint32_t hash_of_key(Bytes key) {
    const unsigned char *bytes = key.bytes;
    uint64_t hash = key.size, word;
    size_t done = 0;
    for (; done + sizeof word <= key.size; done += sizeof word) {
        memcpy(&word, bytes + done, sizeof word);
        hash = (hash ^ word) * 0x9e3779b97f4a7c15U;
        hash ^= hash >> 32;
    }
    word = 0;
    if (key.size < sizeof word) {
        for (size_t k = 0; k < key.size; k++) word = word << 8 | bytes[k];
    } else if (done < key.size) {
        memcpy(&word, bytes + key.size - sizeof word, sizeof word);
    }
    return (uint32_t)random_mix(hash ^ word);
}

/* A key of one word is common, and is spared the call. */
static inline bool keys_are_equal(Bytes a, Bytes b) {
    if (a.size != b.size) return false;
    if (a.size == sizeof(uint64_t)) return !memcmp(a.bytes, b.bytes, sizeof(uint64_t));
    return !a.size || !memcmp(a.bytes, b.bytes, a.size);
}

/* The number of `key`, or -1 with the free slot where it belongs in *slot. */
static inline int probe_slots(const KeySet *set, Bytes key, uint32_t hash, uint32_t *slot) {
    for (*slot = hash & set->mask; set->slots[*slot]; *slot = (*slot + 1) & set->mask) {
        if ((set->slots[*slot] ^ hash) & ~set->mask) continue;
        int number = (int)(set->slots[*slot] & set->mask) - 1;
        if (keys_are_equal(bytes_of_key(set, keyset_key(set, number)), key)) return number;
    }
    return -1;
}

static void fill_slot(const KeySet *set, uint32_t hash, int number) {
    uint32_t slot = hash & set->mask;
    while (set->slots[slot]) slot = (slot + 1) & set->mask;
    set->slots[slot] = (hash & ~set->mask) | (uint32_t)(number + 1);
}

int keyset_find(const KeySet *set, const void *key) {
    uint32_t slot;
    Bytes bytes = bytes_of_key(set, key);
    return set->count ? probe_slots(set, bytes, hash_of_key(bytes), &slot) : -1;
}

Status keyset_reserve(Work *work, KeySet *set, int wanted) {
    TRY(array_reserve(work, &set->keys, &set->capacity, wanted, set->key_bytes));
    size_t old = set->slots ? (size_t)set->mask + 1 : 0, count = old ? old : 32;
    while ((size_t)wanted > count - count / 4) count *= 2;
    if (count == old) return COX_OK;
    TRY(work_spend(work, (size_t)set->count * 8));
    uint32_t *slots = TRY_POINTER(work, work_move(work, set->slots, old, count, sizeof *slots));
    set->slots = memset(slots, 0, old * sizeof *slots);
    set->mask = (uint32_t)count - 1;
    for (int number = 0; number < set->count; number++) {
        fill_slot(set, hash_of_key(bytes_of_key(set, keyset_key(set, number))), number);
    }
    return COX_OK;
}

Status keyset_number(Work *work, KeySet *set, const void *key, int *number) {
    Bytes bytes = bytes_of_key(set, key);
    uint32_t hash = hash_of_key(bytes), slot;
    if (set->count && (*number = probe_slots(set, bytes, hash, &slot)) >= 0) return COX_OK;
    if (set->count == set->capacity || (uint32_t)set->count >= set->mask - set->mask / 4)
        TRY(keyset_reserve(work, set, set->count + 1));
    if (set->any_size) {
        bytes.bytes = TRY_GROW(work, bytes.bytes, bytes.size, bytes.size, 1);
        key = &bytes;
    }
    memcpy(set->keys + (size_t)set->count * set->key_bytes, key, set->key_bytes);
    fill_slot(set, hash, *number = set->count++);
    return COX_OK;
}

void keyset_clear(KeySet *set) {
    if (set->count) memset(set->slots, 0, ((size_t)set->mask + 1) * sizeof *set->slots);
    set->count = 0;
}
