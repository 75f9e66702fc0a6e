/* Hasse diagrams, of elements and of roots. */
#include "core/models/choice/subgroups.h"
#include "text/pictures/dot.h"
#include "text/pictures/labels.h"
#include "text/print/print.h"

/* Tints of the Okabe-Ito colours, which colour-blind readers can tell apart. The outlines differ
 * too, for printing in grey. */
static const char *const mark_styles[] = {
    "fillcolor=\"#9ad2f2\"",
    "fillcolor=\"#f2c566\", style=filled",
    "fillcolor=\"#7fcfb9\", penwidth=2.2",
    "fillcolor=\"#e5bcd3\", style=filled, penwidth=2.2",
    "fillcolor=\"#f7f1a0\", style=\"rounded,filled,dashed\"",
};

/* Edges run from the top of one label to the bottom of the next, so that one that passes a label
 * is not taken to end there. Rows of many nodes stand further apart, or their edges lie flat. */
static void open_hasse_diagram(Buffer *out, const char *name, int widest_row) {
    int hundredths = 20 + 3 * (widest_row < 26 ? widest_row : 26);
    buffer_printf(out, "digraph %s {\n  graph [rankdir=BT, nodesep=0.18, ranksep=0.%d", name,
                  hundredths);
    buffer_add(out,
               ", splines=polyline];\n"
               "  node [shape=box, style=\"rounded,filled\", fillcolor=white, color=\"#bbbbbb\", "
               "fontname=\"Times\", fontsize=12, width=0.3, height=0.26, margin=\"0.07,0.02\"];\n"
               "  edge [dir=none, color=\"#555555\", penwidth=0.8, tailport=n, headport=s];\n");
}

/* Ends a node, after its label. */
static void close_node(Buffer *out, int mark) {
    int styles = sizeof mark_styles / sizeof *mark_styles;
    buffer_add(out, "\"");
    if (mark) {
        buffer_add(out, ", ");
        buffer_add(out, mark_styles[(mark - 1) % styles]);
        buffer_add(out, ", color=black");
    }
    buffer_add(out, "];\n");
}

static int most_of_one_length(const Vertex *sorted, int count) {
    int most = 0;
    for (int k = 0; k + most < count; k++) {
        while (k + most < count && sorted[k + most].length == sorted[k].length) most++;
    }
    return most;
}

/* Going down from each vertex, the first one found below it is a cover, and all below that is not.
 * An edge is as long as the difference in length, so that height shows length. */
static Status print_covers(Buffer *out, const Coxeter *group, DrawnOrder order,
                           const Vertex *vertices, int count) {
    Work *work = out->work;
    int words = bits_words(count);
    const StandardSubgroup *sub;
    Bits *below = TRY_ALLOC(work, count, words * sizeof *below);
    Element *elements = TRY_ALLOC(work, count, sizeof *elements);
    for (int k = 0; k < count; k++) elements[k] = vertices[k].element;
    TRY(subgroup_enter_elements(work, group, (ElementList){elements, count}, &sub));
    group = subgroup_or(sub, group);
    for (int upper = 0; upper < count && out->status == COX_OK; upper++) {
        Bits *row = below + (size_t)upper * words;
        for (int lower = upper - 1; lower >= 0; lower--) {
            bool is_below = false;
            int gap = vertices[upper].length - vertices[lower].length;
            if (bits_has(row, lower) || !gap) continue;
            WorkMark mark = work_mark(work);
            TRY((order == DRAWN_WEAK ? group->elements->weak_le : group->elements->bruhat_le)(
                work, group, elements[lower], elements[upper], &is_below));
            work_rewind(work, mark);
            if (!is_below) continue;
            for (int k = 0; k < words; k++) row[k] |= below[(size_t)lower * words + k];
            bits_add(row, lower);
            buffer_printf(out, "  n%d -> n%d", lower, upper);
            if (gap > 1) buffer_printf(out, " [minlen=%d]", gap < 8 ? gap : 8);
            buffer_add(out, ";\n");
        }
    }
    return COX_OK;
}

void dot_elements(Buffer *out, const NamedGroup *named, DrawnOrder order, const Vertex *vertices,
                  int count) {
    open_hasse_diagram(out, order == DRAWN_WEAK ? "weak_order" : "bruhat_order",
                       most_of_one_length(vertices, count));
    for (int k = 0;
         k < count && buffer_goes_on(out, (size_t)vertices[k].length + named->group.rank); k++) {
        buffer_printf(out, "  n%d [label=\"", k);
        size_t start = out->length;
        if (vertices[k].label) {
            buffer_add(out, vertices[k].label);
        } else {
            print_element(out, named, vertices[k].element, FORM_DEFAULT);
            label_shorten(out, start);
        }
        close_node(out, vertices[k].mark);
    }
    buffer_note(out, print_covers(out, &named->group, order, vertices, count));
    buffer_add(out, "}");
}

static void print_root_levels(Buffer *out, const RootGraph *graph) {
    int highest = 0;
    for (int k = 0; k < graph->count; k++) {
        if (graph->levels[k] > highest) highest = graph->levels[k];
    }
    for (int level = 1; level <= highest; level++) {
        buffer_add(out, "  {rank=same;");
        for (int k = 0; k < graph->count; k++) {
            if (graph->levels[k] == level) buffer_printf(out, " n%d", k);
        }
        buffer_add(out, "}\n");
    }
}

void dot_roots(Buffer *out, const NamedGroup *named, const RootGraph *graph, const RootSet *marked,
               int marked_count) {
    const Coxeter *group = &named->group;
    open_hasse_diagram(out, "roots", group->rank);
    for (int k = 0; k < graph->count && buffer_goes_on(out, graph->levels[k]); k++) {
        int mark = 0;
        for (int m = 0; m < marked_count; m++) {
            mark += group->sets->contains(group, marked[m], graph->roots[k]) << m;
        }
        buffer_printf(out, "  n%d [label=\"", k);
        size_t start = out->length;
        print_root(out, named, graph->roots[k], SET_FORM_DEFAULT);
        label_shorten(out, start);
        close_node(out, mark);
    }
    print_root_levels(out, graph);
    for (int k = 0; k < graph->count * group->rank; k++) {
        if (graph->above[k])
            buffer_printf(out, "  n%d -> n%d;\n", k / group->rank, graph->above[k] - 1);
    }
    buffer_add(out, "}");
}
