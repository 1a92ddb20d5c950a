/* The tokens of JSON, as json.l returns them. */
#ifndef JSON_H
#define JSON_H

#include <stddef.h>

typedef enum {
    JSON_END,
    JSON_INVALID,
    JSON_BEGIN_OBJECT,
    JSON_END_OBJECT,
    JSON_BEGIN_ARRAY,
    JSON_END_ARRAY,
    JSON_COLON,
    JSON_COMMA,
    JSON_TRUE,
    JSON_FALSE,
    JSON_NULL,
    JSON_NUMBER,
    JSON_STRING,
} JsonToken;

extern size_t newlines;

#endif
