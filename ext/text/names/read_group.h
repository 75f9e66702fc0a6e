/* Reading the name or the matrix of a group. */
#ifndef COXETER_TEXT_NAMES_READ_GROUP_H
#define COXETER_TEXT_NAMES_READ_GROUP_H

#include "text/scan/scanner.h"

/* Groups that have been built, by their canonical names. `find` may give NULL. */
typedef struct BuiltGroups {
    const Coxeter *(*find)(struct BuiltGroups *built, const char *name);
} BuiltGroups;

/* Reads a group and builds it in `memory`, unless it can share one of `built`, which may be NULL.
 */
MUST_CHECK Status read_group(Reader *reader, Text text, BuiltGroups *built, Work *memory,
                             NamedGroup *named);

#endif
