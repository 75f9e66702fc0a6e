/* Where roots are not numbered, a root costs a product to print or to check. So a group
 * remembers the latest ones that it has printed or read, and copies them. */
#ifndef COXETER_TEXT_PRINT_KNOWN_ROOTS_H
#define COXETER_TEXT_PRINT_KNOWN_ROOTS_H

#include "core/base/memo.h"
#include "text/base/buffer.h"
#include "text/base/form.h"
#include "text/base/named_group.h"

/* There is one memo for each form. The roots that it gives last as if they were allocated from
 * `work`. */
MUST_CHECK Status known_roots_open(Work *work, const NamedGroup *named, SetForm form, Memo **known);

bool known_root_of_text(const Memo *known, Text text, AnyRoot *root);

/* Any text may be learnt for reading, and the canonical one for printing too. */
MUST_CHECK Status known_roots_learn(Memo *known, Text text, AnyRoot root, bool is_canonical);

/* Prints as print_root does, in any group. */
typedef struct {
    Buffer *out;
    const NamedGroup *named;
    SetForm form;
    Memo *known; /* NULL where roots are numbered */
} RootPrinter;

RootPrinter root_printer(Buffer *out, const NamedGroup *named, SetForm form);
void root_printer_add(const RootPrinter *printer, AnyRoot root);

#endif
