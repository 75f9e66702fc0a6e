/* Where roots are not numbered, a root's word costs a product to print or to check. So a group
 * remembers the latest ones that it has printed or read, and copies them. */
#ifndef COXETER_TEXT_PRINT_KNOWN_ROOTS_H
#define COXETER_TEXT_PRINT_KNOWN_ROOTS_H

#include "core/base/memo.h"
#include "text/base/buffer.h"
#include "text/base/named_group.h"

/* The roots that it gives last as if they were allocated from `work`. */
MUST_CHECK Status known_roots_open(Work *work, const NamedGroup *named, Memo **known);

bool known_root_of_text(const Memo *known, Text text, AnyRoot *root);

/* Any text may be learnt for reading, and the canonical one for printing too. */
MUST_CHECK Status known_roots_learn(Memo *known, Text text, AnyRoot root, bool is_canonical);

/* As print_root does, in the default form. */
void print_known_root(Buffer *out, const NamedGroup *named, Memo *known, AnyRoot root);

#endif
