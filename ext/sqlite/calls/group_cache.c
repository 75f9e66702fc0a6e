#include "sqlite/calls/group_cache.h"

#include <string.h>

#include "core/base/memo.h"
#include "text/names/read_group.h"

/* Groups build tables as they are used. They may grow past the size at which a new group pushes out
 * an old one, so that a few which are used in turn are not built again and again. */
enum { MAX_CACHED_GROUPS = 64, MAX_CACHED_BYTES = 48 << 20, MAX_GROWN_BYTES = 128 << 20 };

/* Near a heap limit, so that groups leave room for the query. */
enum { FEW_CACHED_GROUPS = 4 };

static uint64_t spelling_key(Text spelling) {
    uint64_t key = 0;
    for (size_t k = 0; k < spelling.length && k < sizeof key; k++) {
        key = key << 8 | (unsigned char)spelling.bytes[k];
    }
    return key;
}

static CachedGroup **bucket_of(GroupCache *cache, uint64_t key) {
    return &cache->buckets[key * 0x9e3779b97f4a7c15U >> (64 - CACHE_BUCKET_BITS)];
}

static void drop_group(CachedGroup **link) {
    CachedGroup *group = *link;
    *link = group->next;
    if (group->owner != group) group->owner->pins--;
    memos_forget(group->memory.host->memos, &group->named.group);
    work_clear(&group->memory);
    group->memory.host->release(group);
}

/* The link to the group that should be dropped next, or NULL if there is no need. */
static CachedGroup **stalest_if_over(GroupCache *cache, size_t most_groups, size_t most_bytes) {
    CachedGroup **stalest = NULL;
    size_t count = 0, bytes = 0;
    for (int b = 0; b < 1 << CACHE_BUCKET_BITS; b++) {
        for (CachedGroup **link = &cache->buckets[b]; *link; link = &(*link)->next) {
            const CachedGroup *group = *link;
            count++;
            bytes += group->memory.held;
            if (!group->pins && (!stalest || group->last_use < (*stalest)->last_use)) {
                stalest = link;
            }
        }
    }
    return count > most_groups || bytes > most_bytes ? stalest : NULL;
}

static void trim_cache(GroupCache *cache, size_t most_groups, size_t most_bytes) {
    cache->latest = NULL;
    for (CachedGroup **stalest; (stalest = stalest_if_over(cache, most_groups, most_bytes));) {
        drop_group(stalest);
    }
}

/* Turning to another group is when we look whether the last one has grown. */
static void turn_to(GroupCache *cache, CachedGroup *group) {
    if (cache->latest && cache->latest->owner->memory.held > cache->latest_bytes) {
        group->pins++;
        trim_cache(cache, MAX_CACHED_GROUPS, MAX_GROWN_BYTES);
        group->pins--;
    }
    group->last_use = ++cache->uses;
    cache->latest = group;
    cache->latest_bytes = group->owner->memory.held;
}

CachedGroup *group_cache_find(GroupCache *cache, Text spelling) {
    uint64_t key = spelling_key(spelling);
    for (CachedGroup *group = *bucket_of(cache, key); group; group = group->next) {
        if (group->key != key || group->spelling.length != spelling.length) continue;
        if (spelling.length <= sizeof key ||
            memcmp(group->spelling.bytes, spelling.bytes, spelling.length) == 0) {
            if (group != cache->latest) turn_to(cache, group);
            return group;
        }
    }
    return NULL;
}

typedef struct {
    BuiltGroups built;
    const GroupCache *cache;
    CachedGroup *added;
} OtherSpellings;

/* The one that is found becomes the owner of the added group. */
static const Coxeter *find_other_spelling(BuiltGroups *built, const char *name) {
    const OtherSpellings *others = (OtherSpellings *)built;
    for (int b = 0; b < 1 << CACHE_BUCKET_BITS; b++) {
        for (const CachedGroup *group = others->cache->buckets[b]; group; group = group->next) {
            if (strcmp(group->named.name, name) != 0) continue;
            others->added->owner = group->owner;
            group->owner->pins++;
            return &group->owner->named.group;
        }
    }
    return NULL;
}

static Status fill_group(const GroupCache *cache, CachedGroup *group, Reader *reader,
                         Text spelling) {
    OtherSpellings others = {{find_other_spelling}, cache, group};
    TRY(read_group(reader, spelling, &others.built, &group->memory, &group->named));
    char *copy = TRY_GROW(&group->memory, spelling.bytes, spelling.length, spelling.length, 1);
    group->spelling = (Text){copy, spelling.length};
    return COX_OK;
}

Status group_cache_add(GroupCache *cache, Reader *reader, Text spelling, CachedGroup **group) {
    const Host *host = reader->work->host;
    CachedGroup *added = host->allocate(sizeof *added);
    if (!added) return COX_NO_MEMORY;
    *added = (CachedGroup){.key = spelling_key(spelling), .owner = added};
    work_init(&added->memory, host);
    Status status = fill_group(cache, added, reader, spelling);
    if (status != COX_OK) {
        drop_group(&added);
        return status;
    }
    size_t most_groups = host->memos->memory_is_short() ? FEW_CACHED_GROUPS : MAX_CACHED_GROUPS;
    trim_cache(cache, most_groups - 1, MAX_CACHED_BYTES);
    CachedGroup **bucket = bucket_of(cache, added->key);
    added->next = *bucket;
    *group = *bucket = added;
    turn_to(cache, added);
    return COX_OK;
}

void group_cache_clear(GroupCache *cache) {
    trim_cache(cache, 0, 0);
}

void group_cache_hand_over(GroupCache *cache, GroupCache *heir) {
    group_cache_clear(cache);
    for (int b = 0; b < 1 << CACHE_BUCKET_BITS; b++) {
        for (CachedGroup *group; (group = cache->buckets[b]);) {
            cache->buckets[b] = group->next;
            group->next = heir->buckets[b];
            heir->buckets[b] = group;
        }
    }
}
