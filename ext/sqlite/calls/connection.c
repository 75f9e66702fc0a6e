#include "sqlite/calls/connection.h"

/* SQLite's allocator, so that its heap limits and statistics cover us. */
static void *host_allocate(size_t bytes) {
    return sqlite3_malloc64(bytes);
}

static void host_release(void *memory) {
    sqlite3_free(memory);
}

/* A hard limit lowers the soft one too. SQLite cannot ask us for room, so we leave it a quarter. */
static bool heap_is_short(void) {
    sqlite3_int64 limit = sqlite3_soft_heap_limit64(-1);
    return limit > 0 && sqlite3_memory_used() > limit - limit / 4;
}

/* If a statement of our own ran out of memory, SQLite would fail the user's, with a message that
 * names no function. So those below wait until there is room. */
enum { PREPARE_BYTES = 8 << 10, PROGRESS_BYTES = 256 << 10 };

static bool heap_has_room(sqlite3_int64 bytes) {
    sqlite3_int64 limit = sqlite3_hard_heap_limit64(-1);
    return limit <= 0 || limit - sqlite3_memory_used() > bytes;
}

static bool is_interrupted(sqlite3 *db) {
#if SQLITE_VERSION_NUMBER >= 3041000
    if (sqlite3_libversion_number() >= 3041000) return sqlite3_is_interrupted(db);
#endif
    /* Earlier versions cannot be asked, but their tokenizer reports an interrupt at each space. */
    sqlite3_stmt *none;
    return heap_has_room(PREPARE_BYTES) &&
           sqlite3_prepare_v2(db, " ", -1, &none, NULL) == SQLITE_INTERRUPT;
}

/* SQLite calls a progress handler only between the steps of a statement, so we run one of more than
 * 1,000 steps. Python's Ctrl-C depends on it. */
static bool progress_handler_objects(Connection *connection) {
    static const char idle[] =
        "WITH RECURSIVE coxeter_progress(n) AS (SELECT 1 UNION ALL SELECT n + 1 "
        "FROM coxeter_progress WHERE n < 128) SELECT max(n) FROM coxeter_progress";
    /* A signal handler in Python may run queries, which must not touch the waiting call's memory.
     */
    Work scratch = connection->scratch;
    GroupCache groups = connection->groups;
    work_init(&connection->scratch, &connection->host);
    connection->groups = (GroupCache){0};
    int code = sqlite3_exec(connection->db, idle, NULL, NULL, NULL);
    work_clear(&connection->scratch);
    group_cache_hand_over(&connection->groups, &groups);
    connection->scratch = scratch;
    connection->groups = groups;
    return code == SQLITE_INTERRUPT;
}

/* A host that can stop a query only from its progress handler, as the page, sets this lower. */
#ifndef COXETER_QUESTIONS_PER_PROGRESS
#define COXETER_QUESTIONS_PER_PROGRESS 256
#endif

static bool host_should_stop(void *context) {
    Connection *connection = context;
    if (is_interrupted(connection->db)) return true;
    return ++connection->questions % COXETER_QUESTIONS_PER_PROGRESS == 0 &&
           heap_has_room(PROGRESS_BYTES) && progress_handler_objects(connection);
}

Connection *connection_new(sqlite3 *db) {
    Connection *connection = sqlite3_malloc(sizeof *connection);
    if (!connection) return NULL;
    *connection = (Connection){
        .db = db,
        .references = 1,
        .host = {host_allocate, host_release, host_should_stop, connection, &connection->memos},
        .memos.memory_is_short = heap_is_short};
    work_init(&connection->scratch, &connection->host);
    return connection;
}

void connection_release(Connection *connection) {
    if (--connection->references) return;
    group_cache_clear(&connection->groups);
    work_clear(&connection->scratch);
    sqlite3_free(connection);
}

void connection_recover(Connection *connection, Status status) {
    work_clear(&connection->scratch);
    if (status != COX_NO_MEMORY) return;
    memos_drop_idle(&connection->memos);
    group_cache_clear(&connection->groups);
}

Binding *binding_new(Connection *connection, const void *definition) {
    Binding *binding = sqlite3_malloc(sizeof *binding);
    if (!binding) return NULL;
    *binding = (Binding){connection, definition, 0};
    connection->references++;
    return binding;
}

void binding_free(void *binding) {
    connection_release(((Binding *)binding)->connection);
    sqlite3_free(binding);
}
