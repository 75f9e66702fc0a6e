/* The tables kl_basis and kl_cells. */
#include "core/kl/cells.h"
#include "core/kl/kl.h"
#include "core/models/choice/subgroups.h"
#include "sqlite/calls/arguments.h"
#include "sqlite/calls/polynomial_results.h"
#include "sqlite/scans/table.h"

/* The rows are those of the interval from the identity. */
typedef struct {
    const StandardSubgroup *sub;
    const KlBasis *basis; /* in that subgroup, if there is one */
    int top_length;
} BasisScan;

enum { BASIS_POLYNOMIAL, BASIS_MU };

static Status kl_basis_start(Call *call, Cursor *cursor) {
    BasisScan *scan = cursor->state;
    const Coxeter *group = call->group;
    Element identity, w;
    TRY(arg_element(call, 1, &w));
    Element inner = w;
    TRY(subgroup_enter_pair(call->work, group, &inner, NULL, &scan->sub));
    TRY(kl_basis(call->work, subgroup_or(scan->sub, group), inner, &scan->basis));
    scan->top_length = group->elements->length(group, w);
    TRY(group->elements->from_word(call->work, group, (Word){0}, &identity));
    TRY(group->streams->bruhat_interval(call->work, group, identity, w, &cursor->stream));
    cursor_prune_stream(cursor);
    return COX_OK;
}

static Status kl_basis_column(Call *call, const Cursor *cursor, int column) {
    const BasisScan *scan = cursor->state;
    Element u;
    Polynomial p;
    TRY(cursor->stream->element(cursor->stream, call->work, &u));
    int difference = scan->top_length - call->group->elements->length(call->group, u);
    if (column == BASIS_MU && difference % 2 == 0) return result_integer(call, 0);
    TRY(subgroup_move_in(call->work, scan->sub, &u));
    TRY(kl_basis_polynomial(call->work, scan->basis, u, &p));
    if (column == BASIS_MU) return result_constant(call, kl_mu(p, difference));
    return result_polynomial(call, p);
}

const Table kl_basis_table = {
    .name = "kl_basis",
    .signature = "g, w",
    .kinds = "group, element",
    .rows = ROWS_OF_ELEMENTS,
    .columns = {{"polynomial TEXT", "polynomial"}, {"mu INTEGER", "count"}},
    .state_bytes = sizeof(BasisScan),
    .typical_rows = 1e4,
    .prunes = true,
    .start = kl_basis_start,
    .next = cursor_stream_next,
    .make_element = cursor_stream_element,
    .column = kl_basis_column,
};

typedef struct {
    const Cells *cells;
    int kind;
} CellScan;

static Status kl_cells_start(Call *call, Cursor *cursor) {
    static const char *const kinds[] = {"left", "right", "two-sided", NULL};
    CellScan *scan = cursor->state;
    TRY(arg_choice(call, 1, "a kind of cell", kinds, &scan->kind));
    if (!coxeter_is_finite(call->group)) {
        return call_needs_finite(call, "its cells cannot be listed");
    }
    return kl_cells(call->work, call->group, (CellKind)scan->kind, &scan->cells);
}

static Status kl_cells_next(Cursor *cursor) {
    const CellScan *scan = cursor->state;
    cursor->done = cursor->position >= scan->cells->elements.count;
    return COX_OK;
}

static Status kl_cells_element(Cursor *cursor) {
    const Cells *cells = ((const CellScan *)cursor->state)->cells;
    return cells_element(&cursor->row_work, cells, cells->shortlex[cursor->position],
                         &cursor->element);
}

static Status kl_cells_column(Call *call, const Cursor *cursor, int column) {
    const CellScan *scan = cursor->state;
    const int32_t *firsts = scan->cells->firsts[scan->kind];
    Element first;
    (void)column;
    TRY(cells_element(call->work, scan->cells, firsts[scan->cells->shortlex[cursor->position]],
                      &first));
    return result_element(call, first);
}

const Table kl_cells_table = {
    .name = "kl_cells",
    .signature = "g, kind",
    .kinds = "group, cell_kind",
    .rows = ROWS_OF_ELEMENTS,
    .columns = {{"cell TEXT", "element"}},
    .state_bytes = sizeof(CellScan),
    .typical_rows = 1e4,
    .start = kl_cells_start,
    .next = kl_cells_next,
    .make_element = kl_cells_element,
    .column = kl_cells_column,
};
