#include "core/models/biclosed.h"
#include "core/models/numbered.h"
#include "text/print/known_roots.h"
#include "text/print/print.h"
#include "text/print/root_labels.h"

/* False once the buffer has failed. */
static bool print_item(const RootPrinter *printer, AnyRoot root, bool first, bool has_tail) {
    Buffer *out = printer->out;
    size_t start = out->length;
    bool quoted = printer->form == SET_FORM_DEFAULT || printer->form == SET_FORM_WORDS;
    if (!first) buffer_add(out, ",");
    if (!first && printer->form == SET_FORM_LATEX) buffer_add(out, " ");
    if (quoted) buffer_add(out, "\"");
    root_printer_add(printer, root);
    if (has_tail) buffer_add(out, "+");
    if (quoted) buffer_add(out, "\"");
    return buffer_goes_on(out, 4 * (out->length - start));
}

static void print_tito(Buffer *out, const Coxeter *group, RootSet set) {
    Tito tito;
    if (!buffer_note(out, group->biclosed->to_tito(out->work, group, set, &tito))) return;
    for (int k = 0; k < group->rank; k++) {
        TitoEntry entry = tito.entries[k];
        bool opens = !k || entry.block != tito.entries[k - 1].block;
        if (opens && k) buffer_add(out, "]");
        buffer_add(out, !opens ? "," : entry.waning ? "_[" : "[");
        buffer_add_int(out, entry.value);
    }
    buffer_add(out, "]");
}

void print_set(Buffer *out, const NamedGroup *named, RootSet set, SetForm form) {
    if (named->labels && form == SET_FORM_DEFAULT) {
        root_labels_print(out, named, small_set_words(&set));
        return;
    }
    const Coxeter *group = &named->group;
    if (form == SET_FORM_TITO) {
        print_tito(out, group, set);
        return;
    }
    RootSet tails;
    AnyRoot root;
    bool infinite = set_is_infinite(group, set);
    if (infinite &&
        !buffer_note(out, group->biclosed->outline(out->work, group, set, &set, &tails)))
        return;
    buffer_add(out, form == SET_FORM_LATEX ? "\\{" : "[");
    RootPrinter printer = root_printer(out, named, form);
    for (int cursor = 0, count = 0; group->sets->next(group, set, &cursor, &root); count++) {
        bool has_tail = infinite && group->sets->contains(group, tails, root);
        if (!print_item(&printer, root, count == 0, has_tail)) return;
    }
    buffer_add(out, form == SET_FORM_LATEX ? "\\}" : "]");
}

void print_root_list(Buffer *out, const NamedGroup *named, RootPath path) {
    buffer_add(out, "[");
    RootPrinter printer = root_printer(out, named, SET_FORM_DEFAULT);
    for (int k = 0; k < path.count; k++) {
        if (!print_item(&printer, path.roots[k], k == 0, false)) return;
    }
    buffer_add(out, "]");
}
