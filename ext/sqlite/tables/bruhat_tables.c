/* The tables bruhat_covers and bruhat_edges. */
#include "core/bruhat/cosets.h"
#include "core/bruhat/covers.h"
#include "core/bruhat/graph.h"
#include "core/models/choice/subgroups.h"
#include "sqlite/calls/arguments.h"
#include "sqlite/calls/results.h"
#include "sqlite/scans/table.h"

typedef struct {
    Element z;
    Covers covers;
} BruhatCoverScan;

enum { BRUHAT_COVER_DIRECTION, BRUHAT_COVER_ROOT };

static Status bruhat_covers_start(Call *call, Cursor *cursor) {
    BruhatCoverScan *scan = cursor->state;
    TRY(arg_element(call, 1, &scan->z));
    return bruhat_covers(call->work, call->group, scan->z, &scan->covers);
}

static Status bruhat_covers_next(Cursor *cursor) {
    const BruhatCoverScan *scan = cursor->state;
    cursor->done = cursor->position >= scan->covers.count;
    return COX_OK;
}

static Status bruhat_covers_element(Cursor *cursor) {
    const BruhatCoverScan *scan = cursor->state;
    const Coxeter *group = cursor->group;
    Element t;
    TRY(group->elements->reflection(&cursor->row_work, group,
                                    scan->covers.items[cursor->position].root, &t));
    return group->elements->multiply(&cursor->row_work, group, t, scan->z, &cursor->element);
}

static Status bruhat_covers_column(Call *call, const Cursor *cursor, int column) {
    Cover cover = ((const BruhatCoverScan *)cursor->state)->covers.items[cursor->position];
    if (column == BRUHAT_COVER_ROOT) return result_root(call, cover.root, SET_FORM_DEFAULT);
    sqlite3_result_text(call->context, cover.is_above ? "up" : "down", -1, SQLITE_STATIC);
    return COX_OK;
}

const Table bruhat_covers_table = {
    .name = "bruhat_covers",
    .signature = "g, z",
    .kinds = "group, element",
    .rows = ROWS_OF_ELEMENTS,
    .columns = {{"direction TEXT", "direction"}, {"root TEXT", "root"}},
    .state_bytes = sizeof(BruhatCoverScan),
    .typical_rows = 16,
    .start = bruhat_covers_start,
    .next = bruhat_covers_next,
    .make_element = bruhat_covers_element,
    .column = bruhat_covers_column,
};

/* The graph is that of the inverses, so that its labels act on the left. A row's position is the
 * number of its edge. */
typedef struct {
    const StandardSubgroup *sub;
    BruhatGraph graph; /* in that subgroup, if there is one */
    Element *elements;
    int target;
} EdgeScan;

enum { EDGE_SOURCE, EDGE_TARGET, EDGE_ROOT, EDGE_IS_COVER };

static Status inverse_word(Work *work, const Coxeter *group, Element w, Word *inverse) {
    Spelled spelled;
    TRY(group->elements->word(work, group, w, &spelled));
    return coset_shortest_word(work, group, NULL, spelled.word, SIDE_LEFT, inverse);
}

static Status bruhat_edges_start(Call *call, Cursor *cursor) {
    EdgeScan *scan = cursor->state;
    Work *work = call->work;
    Element u, w;
    Word bottom, top;
    TRY(arg_element(call, 1, &u));
    TRY(arg_element(call, 2, &w));
    TRY(subgroup_enter_pair(work, call->group, &u, &w, &scan->sub));
    const Coxeter *group = subgroup_or(scan->sub, call->group);
    TRY(inverse_word(work, group, u, &bottom));
    TRY(inverse_word(work, group, w, &top));
    TRY(graph_build(work, group, &(Generators){0}, bottom, top, &scan->graph));
    return graph_elements(work, group, &scan->graph, w, SIDE_LEFT, &scan->elements);
}

static Status bruhat_edges_next(Cursor *cursor) {
    EdgeScan *scan = cursor->state;
    cursor->done = cursor->position >= scan->graph.edges.count;
    while (!cursor->done && scan->graph.vertices.items[scan->target].end <= cursor->position) {
        scan->target++;
    }
    return COX_OK;
}

static Status bruhat_edges_column(Call *call, const Cursor *cursor, int column) {
    const EdgeScan *scan = cursor->state;
    const BruhatVertex *vertices = scan->graph.vertices.items;
    BruhatEdge edge = scan->graph.edges.items[cursor->position];
    if (column == EDGE_SOURCE || column == EDGE_TARGET) {
        Element end = scan->elements[column == EDGE_SOURCE ? edge.lower : scan->target];
        TRY(subgroup_move_out(call->work, scan->sub, &end));
        return result_element(call, end);
    }
    if (column == EDGE_IS_COVER) {
        return result_integer(call,
                              vertices[scan->target].height == vertices[edge.lower].height + 1);
    }
    AnyRoot root;
    TRY(scan->graph.labels->root(scan->graph.labels, call->work, edge.label, &root));
    TRY(subgroup_move_root_out(call->work, scan->sub, &root));
    return result_root(call, root, SET_FORM_DEFAULT);
}

const Table bruhat_edges_table = {
    .name = "bruhat_edges",
    .signature = "g, u, w",
    .kinds = "group, element, element",
    .columns = {{"source", "element"},
                {"target", "element"},
                {"root TEXT", "root"},
                {"is_cover INTEGER", "truth"}},
    .state_bytes = sizeof(EdgeScan),
    .typical_rows = 1e5,
    .start = bruhat_edges_start,
    .next = bruhat_edges_next,
    .column = bruhat_edges_column,
};
