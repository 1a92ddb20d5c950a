// flex's integer types, for programs that use them. The scanner does not.
#ifndef MINLEX_FLEX_INTEGERS_H
#define MINLEX_FLEX_INTEGERS_H

// This is outside the guard, after which scripts open a namespace.
#if defined __cplusplus || (defined _MSC_VER && _MSC_VER >= 1600)
#include <stdint.h>
#endif
#ifndef FLEXINT_H
#define FLEXINT_H
#if defined __STDC_VERSION__ && __STDC_VERSION__ >= 199901L
#ifndef __STDC_LIMIT_MACROS
#define __STDC_LIMIT_MACROS 1
#endif
#include <inttypes.h>
#else
// Older dialects get C99's limits from here.
#ifndef INT8_MAX
#define INT8_MAX 127
#endif
#ifndef INT16_MAX
#define INT16_MAX 32767
#endif
#ifndef INT32_MAX
#define INT32_MAX 2147483647
#endif
#ifndef INT8_MIN
#define INT8_MIN (-1 - INT8_MAX)
#endif
#ifndef INT16_MIN
#define INT16_MIN (-1 - INT16_MAX)
#endif
#ifndef INT32_MIN
#define INT32_MIN (-1 - INT32_MAX)
#endif
#ifndef UINT8_MAX
#define UINT8_MAX 0xFFU
#endif
#ifndef UINT16_MAX
#define UINT16_MAX 0xFFFFU
#endif
#ifndef UINT32_MAX
#define UINT32_MAX 0xFFFFFFFFU
#endif
#ifndef SIZE_MAX
#define SIZE_MAX ((size_t) -1)
#endif
#endif
typedef signed char flex_int8_t;
typedef unsigned char flex_uint8_t;
typedef short flex_int16_t;
typedef unsigned short flex_uint16_t;
#if defined __SIZEOF_INT__ && __SIZEOF_INT__ < 4
typedef long flex_int32_t;
typedef unsigned long flex_uint32_t;
#else
typedef int flex_int32_t;
typedef unsigned flex_uint32_t;
#endif
#endif

#endif
