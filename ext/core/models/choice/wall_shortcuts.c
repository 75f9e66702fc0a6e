/* The walls of an element and the geometry of roots. */
#include "core/models/choice/shortcuts.h"
#include "core/models/choice/subgroups.h"
#include "core/models/general/general.h"

typedef struct {
    Walls walls, *behind;
    const Coxeter *group;
    Word z;
} ShortcutWalls;

static Status shortcut_wall_root(const Walls *walls, Work *work, int s, AnyRoot *root) {
    const ShortcutWalls *own = (const ShortcutWalls *)walls;
    const StandardSubgroup *sub;
    int length = own->z.length;
    Generator *letters = TRY_GROW(work, own->z.letters, length, length + 1, sizeof *letters);
    letters[length] = (Generator)s;
    Word wall = {letters, length + 1};
    TRY(subgroup_of_words(work, own->group, wall, wall, &sub));
    if (!sub) return own->behind->root(own->behind, work, s, root);
    TRY(inner_root(work, sub, wall, root));
    return outer_half(work, sub, *root, &root->half);
}

static Status shortcut_cross(const Walls *walls, Work *work, int s, Element *zs) {
    const Walls *behind = ((const ShortcutWalls *)walls)->behind;
    return behind->cross(behind, work, s, zs);
}

static Status shortcut_joinands_join(const Walls *walls, Work *work, const Generators *descents,
                                     Element *join) {
    const ShortcutWalls *own = (const ShortcutWalls *)walls;
    const StandardSubgroup *sub;
    Element z;
    Walls *inner;
    TRY(subgroup_of_words(work, own->group, own->z, own->z, &sub));
    if (!sub) return own->behind->joinands_join(own->behind, work, descents, join);
    Generators chosen = inner_generators(sub, descents);
    TRY(inner_element(work, sub, own->z, &z));
    TRY(sub->group.streams->walls(work, &sub->group, z, &inner));
    TRY(inner->joinands_join(inner, work, &chosen, join));
    return outer_element(work, sub, *join, &join->word);
}

static Status shortcut_walls(Work *work, const Coxeter *group, Element z, Walls **walls) {
    ShortcutWalls *own = TRY_ALLOC(work, 1, sizeof *own);
    TRY(general_streams.walls(work, group, z, &own->behind));
    own->walls =
        (Walls){own->behind->descents, shortcut_wall_root, shortcut_cross, shortcut_joinands_join};
    own->group = group;
    own->z = z.word;
    *walls = &own->walls;
    return COX_OK;
}

/* Moves both into a subgroup that holds them, if there is one. */
static Status enter_roots(Work *work, const Coxeter *group, AnyRoot *r, AnyRoot *t,
                          const StandardSubgroup **sub) {
    TRY(subgroup_of_words(work, group, r->half, t->half, sub));
    if (!*sub) return COX_OK;
    TRY(inner_root(work, *sub, r->half, r));
    return inner_root(work, *sub, t->half, t);
}

static Status shortcut_pairing(Work *work, const Coxeter *group, AnyRoot r, AnyRoot t,
                               double *pairing) {
    const StandardSubgroup *sub;
    TRY(enter_roots(work, group, &r, &t, &sub));
    const GeometryModel *geometry = sub ? sub->group.geometry : &general_geometry;
    return geometry->pairing(work, subgroup_or(sub, group), r, t, pairing);
}

static Status shortcut_relation(Work *work, const Coxeter *group, AnyRoot r, AnyRoot t,
                                WallRelation *relation) {
    const StandardSubgroup *sub;
    WorkMark mark = work_mark(work);
    TRY(enter_roots(work, group, &r, &t, &sub));
    const GeometryModel *geometry = sub ? sub->group.geometry : &general_geometry;
    TRY(geometry->relation(work, subgroup_or(sub, group), r, t, relation));
    work_rewind(work, mark);
    return COX_OK;
}

static Status shortcut_crossings(Work *work, const Coxeter *group, Word word, AnyRoot *roots) {
    const StandardSubgroup *sub;
    TRY(subgroup_of_inversions(work, group, word, &sub));
    if (!sub) return general_geometry.crossings(work, group, word, roots);
    TRY(inner_word(work, sub, word, &word));
    TRY(sub->group.geometry->crossings(work, &sub->group, word, roots));
    for (int k = 0; k < word.length; k++) TRY(outer_half(work, sub, roots[k], &roots[k].half));
    return COX_OK;
}

/* A root dominates only roots within its support. */
static Status shortcut_is_low(Work *work, const Coxeter *group, Element w, int m, bool *low) {
    const StandardSubgroup *sub;
    *low = true;
    TRY(subgroup_of_inversions(work, group, w.word, &sub));
    return sub ? COX_OK : general_geometry.is_low(work, group, w, m, low);
}

void wall_shortcuts_add(StreamModel *streams) {
    streams->walls = shortcut_walls;
}

void geometry_shortcuts_add(GeometryModel *geometry, bool products_too) {
    geometry->crossings = shortcut_crossings;
    geometry->is_low = shortcut_is_low;
    if (!products_too) return;
    geometry->pairing = shortcut_pairing;
    geometry->relation = shortcut_relation;
}
