#include "sqlite/calls/results.h"

#include <math.h>

#include "sqlite/calls/arguments.h"
#include "sqlite/calls/errors.h"
#include "text/print/known_roots.h"
#include "text/print/print.h"
#include "text/print/print_elements.h"

Status result_text(const Call *call, Buffer *out) {
    TRY(out->status);
    /* Given a length, SQLite would copy the text once more to terminate it for the next call. */
    return result_string(call, buffer_text(out));
}

Status result_json(const Call *call, Buffer *out) {
    TRY(result_text(call, out));
    sqlite3_result_subtype(call->context, 'J');
    return COX_OK;
}

Status result_infinity(const Call *call) {
    sqlite3_result_double(call->context, INFINITY);
    return COX_OK;
}

Status result_set_size(const Call *call, RootSet set) {
    if (set_is_infinite(call->group, set)) return result_infinity(call);
    return result_integer(call, call->group->sets->count(call->group, set));
}

static Status result_bytes(const Call *call, const Packed *packed) {
    sqlite3_result_blob(call->context, packed->bytes, (int)packed->size, SQLITE_TRANSIENT);
    return COX_OK;
}

Status result_packed_element(const Call *call, Element w) {
    Packed packed;
    TRY(call->group->elements->pack(call->work, call->group, w, &packed));
    return result_bytes(call, &packed);
}

Status result_packed_set(const Call *call, RootSet set) {
    Packed packed;
    TRY(call->group->sets->pack(call->work, call->group, set, &packed));
    return result_bytes(call, &packed);
}

Status result_element_as(const Call *call, Element w, Form form) {
    Buffer out;
    buffer_init(&out, call->work);
    print_element(&out, call->named, w, form);
    bool json = form != FORM_LATEX && out.length && *out.bytes == '[';
    return json ? result_json(call, &out) : result_text(call, &out);
}

Status result_set_as(const Call *call, RootSet set, SetForm form) {
    Buffer out;
    buffer_init(&out, call->work);
    print_set(&out, call->named, set, form);
    return form == SET_FORM_LATEX || form == SET_FORM_TITO ? result_text(call, &out)
                                                           : result_json(call, &out);
}

Status result_element(const Call *call, Element w) {
    if (call->layout == LAYOUT_PACKED) return result_packed_element(call, w);
    return result_element_as(call, w, FORM_DEFAULT);
}

Status result_set(const Call *call, RootSet set) {
    if (call->layout == LAYOUT_PACKED) return result_packed_set(call, set);
    return result_set_as(call, set, SET_FORM_DEFAULT);
}

Status result_root(const Call *call, AnyRoot root, SetForm form) {
    Buffer out;
    buffer_init(&out, call->work);
    if (form != SET_FORM_VECTORS && form != SET_FORM_COORDINATES) {
        print_root(&out, call->named, root, form);
        return result_text(call, &out);
    }
    RootPrinter printer = root_printer(&out, call->named, form);
    root_printer_add(&printer, root);
    return result_json(call, &out);
}

Status result_path(const Call *call, RootPath path) {
    if (!path.count) return COX_OK;
    Buffer out;
    buffer_init(&out, call->work);
    print_root_list(&out, call->named, path);
    return result_json(call, &out);
}

Status result_elements(const Call *call, ElementList list) {
    Buffer out;
    buffer_init(&out, call->work);
    print_elements(&out, call->named, list);
    return result_json(call, &out);
}

Status result_generators(const Call *call, const Generators *generators) {
    Buffer out;
    buffer_init(&out, call->work);
    print_generators(&out, call->named, generators);
    return result_json(call, &out);
}

Status result_refusal(const Call *call) {
    if (arguments_have_blank(call->values, call->count)) return COX_OK;
    char message[MESSAGE_BYTES];
    TRY(error_describe_refusal(call, message));
    return result_string(call, message);
}

Status result_natural(const Call *call, Natural n) {
    int64_t value;
    if (natural_fits(n, &value)) return result_integer(call, value);
    Buffer out;
    buffer_init(&out, call->work);
    print_natural(&out, n);
    return result_text(call, &out);
}
