// Turns off a warning of gcc's for a stretch of our own code, even one that this gcc does not know.
#ifndef MINLEX_FLEX_PRAGMAS_H
#define MINLEX_FLEX_PRAGMAS_H

#if defined __GNUC__ && __GNUC__ >= 5 && !defined __clang__
#define YYM_PRAGMA(yym_words) _Pragma(#yym_words)
#else
#define YYM_PRAGMA(yym_words)
#endif
#define YYM_IGNORE_WARNING(yym_flag)                                                               \
    YYM_PRAGMA(GCC diagnostic push)                                                                \
    YYM_PRAGMA(GCC diagnostic ignored "-Wpragmas") YYM_PRAGMA(GCC diagnostic ignored yym_flag)
#define YYM_HEED_WARNINGS YYM_PRAGMA(GCC diagnostic pop)

#endif
