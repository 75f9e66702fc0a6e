/* Work that stays in a finite standard subgroup of an infinite group is done in that subgroup,
 * which needs no exact numbers. The answers are the same, and so is the order of rows. */
#ifndef COXETER_CORE_MODELS_CHOICE_SHORTCUTS_H
#define COXETER_CORE_MODELS_CHOICE_SHORTCUTS_H

#include "core/models/geometry.h"

/* Gives an infinite group with the general model the members that take this way. */
MUST_CHECK Status shortcuts_add(Work *memory, Coxeter *group);

/* Parts of that. Those that cost no more than a product are added only if subgroups_are_quicker. */
void element_shortcuts_add(ElementModel *elements, bool products_too);
void geometry_shortcuts_add(GeometryModel *geometry, bool products_too);
void wall_shortcuts_add(StreamModel *streams);
void stream_shortcuts_add(StreamModel *streams);

#endif
