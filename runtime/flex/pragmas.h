// Turns off the warnings of gcc's that only minlex could act on. The user's code stands outside.
#ifndef MINLEX_FLEX_PRAGMAS_H
#define MINLEX_FLEX_PRAGMAS_H

#if defined __GNUC__ && __GNUC__ >= 5 && !defined __clang__
#define YYM_PRAGMA(yym_words) _Pragma(#yym_words)
#else
#define YYM_PRAGMA(yym_words)
#endif
#define YYM_IGNORE(yym_flag) YYM_PRAGMA(GCC diagnostic ignored yym_flag)

// -Wpragmas is for the names that this gcc does not know. The analyser loses sight of memory that
// is stored as deep as in the stack of buffers, and `cold` is suggested even where it is there.
// clang-format off
#define YYM_OWN_CODE_BEGINS YYM_PRAGMA(GCC diagnostic push) YYM_IGNORE("-Wpragmas") YYM_IGNORE("-Winline") \
    YYM_IGNORE("-Wanalyzer-malloc-leak") YYM_IGNORE("-Wnamespaces") YYM_IGNORE("-Wsuggest-attribute=cold") \
    YYM_IGNORE("-Wsuggest-attribute=const") YYM_IGNORE("-Wsuggest-attribute=pure")
// clang-format on
#define YYM_OWN_CODE_ENDS YYM_PRAGMA(GCC diagnostic pop)

#endif
