// The version, types and C library that flex's scanners and their headers begin with.
#ifndef MINLEX_FLEX_TYPES_H
#define MINLEX_FLEX_TYPES_H

#include "flex/dialect.h"

#define FLEX_SCANNER
#define YY_FLEX_MAJOR_VERSION 2
#define YY_FLEX_MINOR_VERSION 6
#define YY_FLEX_SUBMINOR_VERSION 4
#define FLEX_BETA
#if MINLEX_LEX_COMPAT
#define YY_FLEX_LEX_COMPAT
#endif

#include <errno.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#if MINLEX_CXX

#include <cstdio>
#include <cstdlib>
#include <cstring>
#include <iostream>
#endif

#include "flex/integers.h"

#define YY_INT_ALIGNED short int
#define yyconst const
#if defined __GNUC__ || defined __clang__
// This has __unused__ for yy_fatal_error, whose prototype scripts know by its layout.
#define yynoreturn __attribute((__noreturn__, __unused__))
#else
#define yynoreturn
#endif

#ifndef YY_BUF_SIZE
#define YY_BUF_SIZE 16384
#endif
#if MINLEX_REENTRANT

#ifndef YY_TYPEDEF_YY_SCANNER_T
#define YY_TYPEDEF_YY_SCANNER_T
typedef void *yyscan_t;
#if MINLEX_PRIVATE_GUTS
#define YYM_HAS_OPAQUE_HANDLE
#endif
#endif
#endif

#ifndef YY_TYPEDEF_YY_SIZE_T
#define YY_TYPEDEF_YY_SIZE_T
typedef size_t yy_size_t;
#endif

#ifndef YY_TYPEDEF_YY_BUFFER_STATE
#define YY_TYPEDEF_YY_BUFFER_STATE
typedef struct yy_buffer_state *YY_BUFFER_STATE;
#endif

// Just flex's members: a program may bring its own copy, or make buffers by hand.
// Scripts change the type of yy_buf_size and yy_n_chars, so each has a line of its own.
#ifndef YY_STRUCT_YY_BUFFER_STATE
#define YY_STRUCT_YY_BUFFER_STATE
struct yy_buffer_state {
#if MINLEX_CXX
    std::streambuf *yy_input_file;
#else
    FILE *yy_input_file;
#endif
    char *yy_ch_buf;  /* yy_n_chars bytes of text and two NULs */
    char *yy_buf_pos; /* how far it has been scanned, while another buffer is current */
    int yy_buf_size;
    int yy_n_chars;
    int yy_is_our_buffer;
    int yy_is_interactive;
    int yy_at_bol;
    int yy_bs_lineno;
    int yy_bs_column;
    int yy_fill_buffer; /* whether more text can be read into it */
    int yy_buffer_status;
};
#endif

#endif
