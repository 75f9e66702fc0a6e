#include "text/base/buffer.h"

#include <stdarg.h>
#include <stdio.h>

char *buffer_enlarge(Buffer *buffer, size_t more) {
    if (more > MAX_TEXT_BYTES - buffer->length) buffer->status = COX_TEXT_TOO_LONG;
    if (buffer->status != COX_OK) return NULL;
    size_t capacity = 2 * buffer->capacity;
    if (capacity <= buffer->length + more) capacity = buffer->length + more + 1;
    if (capacity > MAX_TEXT_BYTES) capacity = MAX_TEXT_BYTES + 1;
    char *bytes = work_grow(buffer->work, buffer->bytes, buffer->length, capacity, 1);
    if (!bytes) {
        buffer->status = work_failure(buffer->work);
        return NULL;
    }
    buffer->bytes = bytes;
    buffer->capacity = capacity;
    return bytes + buffer->length;
}

void buffer_add_int(Buffer *buffer, int value) {
    char digits[12], *end = digits + sizeof digits, *start = end;
    unsigned rest = value < 0 ? 0U - (unsigned)value : (unsigned)value;
    do {
        *--start = (char)('0' + rest % 10);
    } while (rest /= 10);
    if (value < 0) *--start = '-';
    buffer_add_bytes(buffer, start, (size_t)(end - start));
}

void buffer_printf(Buffer *buffer, const char *format, ...) {
    char piece[256];
    va_list arguments;
    va_start(arguments, format);
    (void)vsnprintf(piece, sizeof piece, format, arguments);
    va_end(arguments);
    buffer_add(buffer, piece);
}

bool buffer_goes_on(Buffer *buffer, size_t steps) {
    if (buffer->status == COX_OK) buffer->status = work_spend(buffer->work, steps);
    return buffer->status == COX_OK;
}
