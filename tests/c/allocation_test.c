/* Fails the n-th allocation for every n: each run must end in SQLITE_NOMEM or the right answer,
 * leave the connection fit for the same query, and leak nothing. */
#include <string.h>

#include "check.h"
#include "other_queries.h"
#include "routines.h"
#include "sqlite/coxeter.h"

static struct {
    sqlite3_mem_methods real;
    long blocks;     /* not yet freed */
    long countdown;  /* to the failure; none is planned at 0 */
    bool persistent; /* all later ones fail too */
    bool failed;
} heap;

static bool should_fail(void) {
    if (!heap.countdown) return false;
    if (heap.countdown > 1) {
        heap.countdown--;
        return false;
    }
    heap.countdown = heap.persistent;
    return heap.failed = true;
}

static void *failing_malloc(int size) {
    void *block = should_fail() ? NULL : heap.real.xMalloc(size);
    heap.blocks += block != NULL;
    return block;
}

static void *failing_realloc(void *block, int size) {
    return should_fail() ? NULL : heap.real.xRealloc(block, size);
}

static void counting_free(void *block) {
    heap.blocks -= block != NULL;
    heap.real.xFree(block);
}

static void install_allocator(void) {
    CHECK(sqlite3_config(SQLITE_CONFIG_GETMALLOC, &heap.real) == SQLITE_OK);
    sqlite3_mem_methods failing = heap.real;
    failing.xMalloc = failing_malloc;
    failing.xRealloc = failing_realloc;
    failing.xFree = counting_free;
    CHECK(sqlite3_config(SQLITE_CONFIG_MALLOC, &failing) == SQLITE_OK);
    CHECK(sqlite3_config(SQLITE_CONFIG_LOOKASIDE, 0, 0) == SQLITE_OK);
    CHECK(sqlite3_close(database_open()) == SQLITE_OK);
}

static void plan_failure(long n, bool persistent) {
    heap.countdown = n;
    heap.persistent = persistent;
    heap.failed = false;
}

static void test_loading(bool persistent) {
    long blocks = heap.blocks, n = 0;
    do {
        sqlite3 *db;
        char *error = NULL;
        CHECK(sqlite3_open(":memory:", &db) == SQLITE_OK);
        plan_failure(++n, persistent);
        int code = sqlite3_coxeter_init(db, &error, NULL);
        heap.countdown = 0;
        sqlite3_free(error);
        CHECK_THAT(code == SQLITE_OK || (heap.failed && code == SQLITE_NOMEM),
                   "loading, allocation %ld: code %d", n, code);
        if (code != SQLITE_OK) CHECK(sqlite3_coxeter_init(db, NULL, NULL) == SQLITE_OK);
        CHECK(database_gives(db, "SELECT weak_join_agg('A2', w) FROM coxeter_elements('A2')",
                             "[3,2,1]"));
        CHECK(sqlite3_close(db) == SQLITE_OK);
        CHECK_THAT(heap.blocks == blocks, "loading, allocation %ld: a leak", n);
    } while (heap.failed);
    CHECK(n > routine_count());
}

typedef struct {
    const char *sql;
    const char *setup; /* runs first without failures, if not NULL */
    bool prepared;     /* so does preparing the query */
    bool persistent;
    bool sparse; /* past DENSE_FAILURES, the n that are tried lie further and further apart */
} Trial;

enum { DENSE_FAILURES = 400 };

/* Each run has a new connection, so that the tables which a group builds on first use fail too.
 * Returns the answer under the failure, and in *next the one after it. */
static Answer run_trial(const Trial *trial, long n, Answer *next) {
    sqlite3 *db = database_open();
    if (trial->setup) CHECK(sqlite3_exec(db, trial->setup, NULL, NULL, NULL) == SQLITE_OK);
    sqlite3_stmt *statement = trial->prepared ? database_prepare(db, trial->sql) : NULL;
    plan_failure(n, trial->persistent);
    Answer answer = statement ? statement_answer(statement) : database_answer(db, trial->sql);
    heap.countdown = 0;
    *next = statement ? statement_answer(statement) : database_answer(db, trial->sql);
    sqlite3_finalize(statement);
    CHECK(sqlite3_close(db) == SQLITE_OK);
    return answer;
}

/* Returns the answer without failures. */
static Answer test_query(Trial trial) {
    long blocks = heap.blocks, n = 0, refusals = 0;
    Answer next, right = run_trial(&trial, 0, &next);
    do {
        n += trial.sparse && n > DENSE_FAILURES ? 1 + (n - DENSE_FAILURES) / 8 : 1;
        Answer answer = run_trial(&trial, n, &next);
        refusals += answer.code == SQLITE_NOMEM;
        /* SQLite keeps an error's code if it has no room to copy the message. */
        bool lost_message = right.code != SQLITE_OK && answer.code == right.code &&
                            strcmp(answer.text, sqlite3_errstr(right.code)) == 0;
        CHECK_THAT(answer.code == SQLITE_NOMEM || lost_message || same_outcome(&answer, &right),
                   "%s, allocation %ld: code %d, %s", trial.sql, n, answer.code, answer.text);
        CHECK_THAT(same_outcome(&next, &right), "%s, after allocation %ld: %s", trial.sql, n,
                   next.text);
        CHECK_THAT(heap.blocks == blocks, "%s, allocation %ld: a leak", trial.sql, n);
    } while (heap.failed);
    CHECK_THAT(refusals > 0 || trial.prepared, "%s: no allocation failed", trial.sql);
    return right;
}

/* A call with thousands of allocations repeats them. Small ones are among the other queries. */
static void test_routine(const Routine *routine) {
    char sql[QUERY_BYTES], build_group[QUERY_BYTES];
    routine_query(routine, routine->most, &samples[0], sql);
    Answer answer = test_query((Trial){.sql = sql});
    CHECK_THAT(answer.code == SQLITE_OK && answer.rows, "%s: no rows: %s", sql, answer.text);
    for (int k = 0; k < SAMPLE_COUNT; k++) {
        routine_query(routine, routine->most, &samples[k], sql);
        sqlite3_snprintf(QUERY_BYTES, build_group, "SELECT coxeter_rank(%Q)", samples[k].group);
        answer = test_query(
            (Trial){sql, build_group, .prepared = true, .persistent = k % 2 == 0, .sparse = true});
        CHECK_THAT(k < FINITE_SAMPLE_COUNT || answer.code == SQLITE_OK ||
                       strstr(answer.text, "finite"),
                   "%s: %s", sql, answer.text);
    }
}

int main(void) {
    install_allocator();
    test_loading(false);
    test_loading(true);
    for (int k = 0; k < SAMPLE_COUNT; k++) {
        char sql[QUERY_BYTES];
        sqlite3_snprintf(QUERY_BYTES, sql, "SELECT coxeter_rank(%Q)", samples[k].group);
        test_query((Trial){.sql = sql, .prepared = true});
    }
    for (int k = 0; k < routine_count(); k++) {
        Routine routine = routine_at(k);
        test_routine(&routine);
    }
    for (int k = 0; other_queries[k]; k++) {
        test_query((Trial){other_queries[k], .prepared = true});
        test_query((Trial){other_queries[k], "PRAGMA encoding = 'UTF-16'", .prepared = true});
    }
    return check_finish();
}
