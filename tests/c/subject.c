#include "subject.h"

#include <stdlib.h>
#include <string.h>

#include "check.h"
#include "core/finite/elements/element.h"
#include "core/finite/elements/kernels.h"
#include "text/names/read_group.h"

static bool never(void *context) {
    (void)context;
    return false;
}

const Host plain_host = {malloc, free, never, NULL, NULL};

void require(Status status) {
    if (!CHECK(status == COX_OK)) exit(check_finish());
}

void check_same(const Subject *s, const char *what, const Set *a, const Set *b) {
    CHECK_THAT(rootset_equal(s->g, a->bits, b->bits), "%s in %s", what, s->named.name);
}

Set random_element(Subject *s) {
    Set w;
    require(element_random(&s->work, s->g, &s->random, w.bits));
    return w;
}

Set short_element(Subject *s, int letters) {
    Set w = {{0}};
    Chamber chamber;
    chamber_identity(s->g, &chamber);
    while (s->g->rank && letters--) {
        chamber_walk(s->g, &chamber, random_below(&s->random, s->g->rank), w.bits);
    }
    return w;
}

Set random_below_element(Subject *s, Set w, int steps) {
    Chamber chamber;
    element_chamber(&s->plain, w.bits, &chamber);
    while (s->g->rank && steps--) {
        Root root = rootset_next(s->g, w.bits, random_below(&s->random, s->g->root_count));
        if (root == NO_ROOT) continue;
        chamber_reflect(s->g, root, &chamber, &chamber);
        chamber_inversions(s->g, &chamber, w.bits);
    }
    return w;
}

void in_group(const char *name, void (*check)(Subject *)) {
    Subject s = {.random = random_seeded(1)};
    Reader reader;
    work_init(&s.memory, &plain_host);
    work_init(&s.work, &plain_host);
    reader_init(&reader, &s.work, NULL);
    require(read_group(&reader, (Text){name, strlen(name)}, NULL, &s.memory, &s.named));
    s.g = s.named.group.finite;
    s.plain = *s.g;
    struct Kernels none = {0};
    s.plain.kernels = &none;
    if (CHECK(s.g->words <= MOST_WORDS)) check(&s);
    work_clear(&s.work);
    work_clear(&s.memory);
}
