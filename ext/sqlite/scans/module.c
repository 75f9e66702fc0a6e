#include "sqlite/scans/module.h"

#include "core/base/positions.h"
#include "sqlite/calls/arguments.h"
#include "sqlite/calls/errors.h"
#include "sqlite/scans/columns.h"
#include "sqlite/scans/named_rows.h"
#include "sqlite/scans/plan.h"

typedef struct {
    sqlite3_vtab base;
    const Table *table;
    Connection *connection;
} BoundTable;

static int table_connect(sqlite3 *db, void *data, int count, const char *const *words,
                         sqlite3_vtab **vtab, char **error) {
    (void)count, (void)words, (void)error;
    const Binding *binding = data;
    int code = columns_declare(db, binding->definition);
    if (code != SQLITE_OK) return code;
    sqlite3_vtab_config(db, SQLITE_VTAB_INNOCUOUS);
    BoundTable *bound = sqlite3_malloc(sizeof *bound);
    if (!bound) return SQLITE_NOMEM;
    *bound = (BoundTable){.table = binding->definition, .connection = binding->connection};
    bound->connection->references++;
    *vtab = &bound->base;
    return SQLITE_OK;
}

static int table_disconnect(sqlite3_vtab *vtab) {
    connection_release(((BoundTable *)vtab)->connection);
    sqlite3_free(vtab->zErrMsg);
    sqlite3_free(vtab);
    return SQLITE_OK;
}

static int table_best_index(sqlite3_vtab *vtab, sqlite3_index_info *info) {
    return plan_choose(((BoundTable *)vtab)->table, info);
}

static int cursor_open(sqlite3_vtab *vtab, sqlite3_vtab_cursor **opened) {
    const BoundTable *bound = (BoundTable *)vtab;
    Cursor *cursor = sqlite3_malloc(sizeof *cursor);
    if (!cursor) return SQLITE_NOMEM;
    *cursor = (Cursor){.table = bound->table, .connection = bound->connection, .done = true};
    work_init(&cursor->work, &bound->connection->host);
    work_init(&cursor->row_work, &bound->connection->host);
    *opened = &cursor->base;
    return SQLITE_OK;
}

static void end_scan(Cursor *cursor) {
    for (int a = 0; a < MAX_TABLE_ARGUMENTS; a++) {
        sqlite3_value_free(cursor->arguments[a]);
        cursor->arguments[a] = NULL;
    }
    work_reset(&cursor->row_work);
    work_reset(&cursor->work);
    if (cursor->cached) cursor->cached->pins--;
    cursor->cached = NULL;
    cursor->done = true;
}

static int cursor_close(sqlite3_vtab_cursor *base) {
    Cursor *cursor = (Cursor *)base;
    end_scan(cursor);
    work_clear(&cursor->work);
    work_clear(&cursor->row_work);
    sqlite3_free(cursor);
    return SQLITE_OK;
}

static int fail_scan(Cursor *cursor, const Call *call, Status status) {
    end_scan(cursor);
    connection_recover(cursor->connection, status);
    return error_in_table(cursor->base.pVtab, call, cursor->table->name, status);
}

static Status next_listed_row(Cursor *cursor) {
    cursor->has_element = false;
    cursor->position += cursor->position < INT64_MAX;
    cursor->done = cursor->position > cursor->positions.last;
    return cursor->done ? COX_OK : cursor->table->next(cursor);
}

static int cursor_next(sqlite3_vtab_cursor *base) {
    Cursor *cursor = (Cursor *)base;
    if (cursor->names_rows) {
        named_rows_next(cursor);
        return SQLITE_OK;
    }
    Status status = next_listed_row(cursor);
    return status == COX_OK ? SQLITE_OK : fail_scan(cursor, NULL, status);
}

static Status start_scan(Cursor *cursor, Call *call, int plan, const char *bounds) {
    for (int a = 0; a < call->count; a++) {
        cursor->arguments[a] = sqlite3_value_dup(call->values[a]);
        if (!cursor->arguments[a]) return COX_NO_MEMORY;
    }
    if (call->count) {
        TRY(arg_group(call, 0));
        cursor->cached = call->cached;
        cursor->cached->pins++;
        cursor->group = call->group;
    }
    TRY(plan_apply(plan, bounds, call, cursor));
    cursor->position = -1;
    cursor->state = TRY_ALLOC(&cursor->work, 1, cursor->table->state_bytes);
    TRY((cursor->names_rows ? named_rows_start : cursor->table->start)(call, cursor));
    cursor->layout = call->layout;
    return COX_OK;
}

static int refuse_lacking_argument(sqlite3_vtab *vtab, const Table *table) {
    sqlite3_free(vtab->zErrMsg);
    vtab->zErrMsg =
        sqlite3_mprintf("%s: an argument is missing: use %s(%s); if it is a column that is "
                        "named like one of this table's, qualify it, as in t.w",
                        table->name, table->name, table->signature);
    return vtab->zErrMsg ? SQLITE_ERROR : SQLITE_NOMEM;
}

static int cursor_filter(sqlite3_vtab_cursor *base, int plan, const char *bounds, int count,
                         sqlite3_value **values) {
    (void)count;
    Cursor *cursor = (Cursor *)base;
    end_scan(cursor);
    if (plan == PLAN_LACKS_ARGUMENT) return refuse_lacking_argument(base->pVtab, cursor->table);
    Call call;
    call_init(&call, cursor->connection, NULL, table_argument_count(cursor->table), values);
    call_keep_in(&call, &cursor->work);
    Status status = start_scan(cursor, &call, plan, bounds);
    if (connection_may_retry(cursor->connection, status)) {
        end_scan(cursor);
        memos_drop_idle(&cursor->connection->memos);
        status = start_scan(cursor, &call, plan, bounds);
    }
    if (status == COX_OK) return cursor_next(base);
    if (status == COX_INVALID && arguments_have_blank(values, call.count)) return SQLITE_OK;
    return fail_scan(cursor, &call, status);
}

static int cursor_eof(sqlite3_vtab_cursor *base) {
    return ((Cursor *)base)->done;
}

/* Kept out of line, so that the two integer columns cost no more than a series' does. */
__attribute__((noinline)) static void compute_column(Cursor *cursor, sqlite3_context *context,
                                                     int column) {
    Call call;
    call_init(&call, cursor->connection, context, 0, NULL);
    if (cursor->cached) call_set_group(&call, cursor->cached);
    call.layout = cursor->layout;
    Status status = column_value(&call, cursor, column);
    if (connection_may_retry(cursor->connection, status)) {
        work_reset(call.work);
        memos_drop_idle(&cursor->connection->memos);
        status = column_value(&call, cursor, column);
    }
    work_reset(call.work);
    if (status != COX_OK) error_in_function(&call, cursor->table->name, status);
}

static int cursor_column(sqlite3_vtab_cursor *base, sqlite3_context *context, int column) {
    Cursor *cursor = (Cursor *)base;
    if (column == POSITION_COLUMN && cursor->position != POSITION_UNCOUNTED) {
        if (cursor->position < INT64_MAX) sqlite3_result_int64(context, cursor->position);
    } else if (column != POSITION_COLUMN && column == cursor->table->length_column &&
               !cursor->names_rows) {
        sqlite3_result_int(context, cursor->length);
    } else {
        compute_column(cursor, context, column);
    }
    return SQLITE_OK;
}

/* With no xCreate, a table exists under the module's name alone. */
static const sqlite3_module table_module = {
    .xConnect = table_connect,
    .xBestIndex = table_best_index,
    .xDisconnect = table_disconnect,
    .xOpen = cursor_open,
    .xClose = cursor_close,
    .xFilter = cursor_filter,
    .xNext = cursor_next,
    .xEof = cursor_eof,
    .xColumn = cursor_column,
};

int table_register(Connection *connection, const Table *table) {
    Binding *binding = binding_new(connection, table);
    if (!binding) return SQLITE_NOMEM;
    return sqlite3_create_module_v2(connection->db, table->name, &table_module, binding,
                                    binding_free);
}

void table_unregister(sqlite3 *db, const Table *table) {
    sqlite3_create_module(db, table->name, NULL, NULL);
}
