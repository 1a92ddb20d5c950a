#ifndef MINLEX_TEXT_LOCATION_TYPE_H
#define MINLEX_TEXT_LOCATION_TYPE_H

#ifndef YY_TYPEDEF_YY_LOCATION
#define YY_TYPEDEF_YY_LOCATION
#ifdef __UINT64_TYPE__
__extension__ typedef __UINT64_TYPE__ yy_offset_t;
#elif defined __cplusplus || defined _MSC_VER ||                                                   \
    (defined __STDC_VERSION__ && __STDC_VERSION__ >= 199901L)
typedef unsigned long long yy_offset_t;
#else
typedef unsigned long yy_offset_t;
#endif

/* Lines and columns count from 1, and offsets from 0. The last_ ones are just past the token.
 * The order keeps compilers from joining loads into a wide one, which would wait for the stores. */
typedef struct yy_location_t {
    int first_line, last_line;
    yy_offset_t first_offset, last_offset;
    int first_column, last_column;
} yy_location_t;
#endif

#endif
