/* The tables that the closures keep for a group. Each is NULL where it does not apply, as in a
 * composite one. */
#ifndef COXETER_CORE_FINITE_CLOSURES_CLOSURE_TABLES_H
#define COXETER_CORE_FINITE_CLOSURES_CLOSURE_TABLES_H

#include "core/finite/groups/group.h"

struct ClosureTables {
    Bits (*falls)[2];             /* small groups */
    struct PairTable *pair_table; /* this and the next are built on first use */
    struct Orbits *orbits;
};

#endif
