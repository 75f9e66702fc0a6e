/* Roots as vectors, reflection subgroups, low elements and Garside shadows. */
#include "core/models/biclosed.h"
#include "core/toolbox/subgroups.h"
#include "sqlite/calls/arguments.h"
#include "sqlite/calls/function.h"
#include "sqlite/calls/results.h"
#include "sqlite/calls/shadow_arguments.h"
#include "text/print/print.h"

static Status sql_root_pairing(Call *call) {
    AnyRoot r, t;
    double pairing;
    TRY(arg_root(call, 1, &r));
    TRY(arg_root(call, 2, &t));
    TRY(call->group->geometry->pairing(call->work, call->group, r, t, &pairing));
    sqlite3_result_double(call->context, pairing);
    return COX_OK;
}

static Status sql_root_coordinates(Call *call) {
    AnyRoot r;
    TRY(arg_root(call, 1, &r));
    return result_root(call, r, SET_FORM_COORDINATES);
}

static Status sql_root_dominates(Call *call) {
    const GeometryModel *geometry = call->group->geometry;
    AnyRoot r, t;
    WallRelation relation;
    TRY(arg_root(call, 1, &r));
    TRY(arg_root(call, 2, &t));
    TRY(geometry->relation(call->work, call->group, r, t, &relation));
    return result_integer(call,
                          relation == WALLS_NESTED && geometry->compare(call->group, r, t) >= 0);
}

static Status sql_inv_sequence(Call *call) {
    Word word;
    Buffer out;
    TRY(arg_reduced_word(call, 1, &word));
    RootPath crossed = {TRY_ALLOC(call->work, word.length, sizeof(AnyRoot)), word.length};
    TRY(call->group->geometry->crossings(call->work, call->group, word, crossed.roots));
    buffer_init(&out, call->work);
    print_root_list(&out, call->named, crossed);
    return result_json(call, &out);
}

/* The first two roots of a tail generate the rest of it. */
static Status cut_tails_short(Work *work, const Coxeter *group, RootSet *set) {
    RootSet items, seconds, unused;
    TRY(group->biclosed->outline(work, group, *set, &items, &unused));
    TRY(group->sets->combine(work, group, SET_DIFFERENCE, *set, items, set));
    TRY(group->biclosed->outline(work, group, *set, &unused, &seconds));
    return group->sets->combine(work, group, SET_UNION, items, seconds, set);
}

static Status arg_subgroup(Call *call, int k, RootSet *generators) {
    RootSet set;
    TRY(arg_set(call, k, &set));
    if (set_is_infinite(call->group, set)) TRY(cut_tails_short(call->work, call->group, &set));
    return subgroup_generators(call->work, call->group, set, generators);
}

static Status sql_reflection_subgroup(Call *call) {
    RootSet generators;
    TRY(arg_subgroup(call, 1, &generators));
    return result_set(call, generators);
}

static Status sql_coxeter_subgroup(Call *call) {
    RootSet generators;
    Buffer out;
    int *bonds;
    TRY(arg_subgroup(call, 1, &generators));
    TRY(subgroup_bonds(call->work, call->group, generators, &bonds));
    int rank = call->group->sets->count(call->group, generators);
    buffer_init(&out, call->work);
    buffer_add(&out, "[");
    for (int s = 0; s < rank && buffer_goes_on(&out, 8 * (size_t)rank); s++) {
        if (s) buffer_add(&out, ",");
        print_numbers(&out, bonds + (size_t)s * rank, rank);
    }
    buffer_add(&out, "]");
    return result_json(call, &out);
}

static Status sql_is_low(Call *call) {
    Element w;
    int m = 0;
    bool low;
    TRY(arg_element(call, 1, &w));
    if (call->count > 2) TRY(arg_smallness(call, 2, &m));
    TRY(call->group->geometry->is_low(call->work, call->group, w, m, &low));
    return result_integer(call, low);
}

static Status sql_garside_proj(Call *call) {
    Element w;
    const Shadow *shadow;
    TRY(arg_element(call, 1, &w));
    TRY(arg_shadow(call, 2, &shadow));
    TRY(call->group->geometry->shadow_projection(call->work, shadow, w, &w));
    return result_element(call, w);
}

const Function *const geometry_functions = (const Function[]){
    {"root_pairing", "g, r, t", "group, root, root -> number", .run = sql_root_pairing},
    {"root_coordinates", "g, r", "group, root -> json", .run = sql_root_coordinates},
    {"root_dominates", "g, r, t", "group, root, root -> truth", .run = sql_root_dominates},
    {"inv_sequence", "g, word", "group, reduced_word -> path", .run = sql_inv_sequence},
    {"reflection_subgroup", "g, A", "group, set -> set", .run = sql_reflection_subgroup},
    {"coxeter_subgroup", "g, A", "group, set -> json", .run = sql_coxeter_subgroup},
    {"is_low", "g, w [, m]", "group, element, integer -> truth", .run = sql_is_low},
    {"garside_proj", "g, w, list", "group, element, elements -> element", .run = sql_garside_proj},
    {0},
};
