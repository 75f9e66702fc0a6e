/* Usage: algorithms GROUP PAIRS
 * Prints the nanoseconds for a join by each algorithm that the group has, without SQLite. */
#define _POSIX_C_SOURCE 200809L

#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <time.h>

#include "core/finite/elements/element.h"
#include "core/finite/elements/insertion.h"
#include "core/finite/groups/rootset.h"
#include "core/finite/orders/recursion.h"
#include "text/names/read_group.h"

enum { RUNS = 5 };

typedef void Join(Work *work, FiniteGroup *g, const Bits *u, const Bits *w, Bits *join);

static void require(bool condition, const char *failure) {
    if (condition) return;
    (void)fprintf(stderr, "algorithms: %s\n", failure);
    exit(EXIT_FAILURE);
}

static void by_climb(Work *work, FiniteGroup *g, const Bits *u, const Bits *w, Bits *join) {
    rootset_union(g, u, w, join);
    rootset_complement(g, join, join);
    require(element_within(work, g, join, join) == COX_OK, "no memory");
    rootset_complement(g, join, join);
}

static void by_recursion(Work *work, FiniteGroup *g, const Bits *u, const Bits *w, Bits *join) {
    Recursion recursion;
    require(recursion_start(work, g, u, w, &recursion) == COX_OK, "no memory");
    while (recursion_next(&recursion)) continue;
    rootset_copy(g, recursion.join_k.element, join);
    work_reset(work);
}

static void by_insertion(Work *work, FiniteGroup *g, const Bits *u, const Bits *w, Bits *join) {
    (void)work;
    Window window;
    rootset_union(g, u, w, join);
    window_by_insertion(g, join, &window);
    window_inversions(g, &window, join);
}

static double cpu_nanoseconds(void) {
    struct timespec now;
    clock_gettime(CLOCK_PROCESS_CPUTIME_ID, &now);
    return (double)now.tv_sec * 1e9 + (double)now.tv_nsec;
}

static bool never_stop(void *context) {
    (void)context;
    return false;
}

int main(int count, char **arguments) {
    static const Host host = {malloc, free, never_stop, NULL, NULL};
    static const char *const names[] = {"climb", "recursion", "insertion"};
    Join *const joins[] = {by_climb, by_recursion, by_insertion};
    Work work, memory;
    Reader reader;
    NamedGroup named;
    work_init(&work, &host);
    work_init(&memory, &host);
    reader_init(&reader, &work, NULL);
    require(count == 3, "give a group and a number of pairs");
    Text name = {arguments[1], strlen(arguments[1])};
    require(read_group(&reader, name, NULL, &memory, &named) == COX_OK && named.group.finite,
            "no finite group");
    FiniteGroup *g = named.group.finite;
    size_t pairs = strtoul(arguments[2], NULL, 10), words = pairs * g->words;
    Bits *u = work_alloc(&memory, 5 * words, sizeof *u);
    require(u, "no memory");
    Bits *w = u + words, *results = w + words;
    Random random = random_seeded(1);
    for (size_t at = 0; at < 2 * words; at += g->words) {
        require(element_random(&work, g, &random, u + at) == COX_OK, "no memory");
    }
    for (int run = 0; run < RUNS; run++) {
        for (int k = 0; k < (g->kind == KIND_CLASSICAL ? 3 : 2); k++) {
            Bits *result = results + k * words;
            double start = cpu_nanoseconds();
            for (size_t at = 0; at < words; at += g->words) {
                joins[k](&work, g, u + at, w + at, result + at);
            }
            printf("%s %.1f\n", names[k], (cpu_nanoseconds() - start) / (double)pairs);
            require(memcmp(result, results, words * sizeof *result) == 0, "the joins differ");
        }
    }
    work_clear(&work);
    work_clear(&memory);
    return 0;
}
