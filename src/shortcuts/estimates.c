#include "shortcuts/estimates.h"

enum { ASCII_COUNT = 128, SAMPLE_SIZE = 100000 };

/* How often each byte occurs in SAMPLE_SIZE bytes of source text, once every run of [A-Za-z0-9_]
 * or of blanks is cut down to its first byte. Loops take the rest, so these are the bytes that code
 * branches on. Each figure is the mean over five bodies of text, rounded, and at least 1. Each body
 * is all the files of one kind in a package of Debian 12, and the benchmark reads none of them.
 * The 128 bytes beyond ASCII come to 16 together, and count as 1 each.
 *
 *     libstdc++-12-dev     the headers   11.7 MB
 *     googletest           *.cc           2.0 MB
 *     perl-modules-5.36    *.pm           9.8 MB
 *     libtk8.6             *.tcl          0.6 MB
 *     cmake-data           *.cmake        4.1 MB
 */
/* clang-format off */
static const uint16_t occurrences[ASCII_COUNT] = {
        1,     1,     1,     1,     1,     1,     1,     1, /* control */
        1,  1190,  8346,     1,     2,     1,     1,     1, /* \b \t \n \v \f \r */
        1,     1,     1,     1,     1,     1,     1,     1, /* control */
        1,     1,     1,     1,     1,     1,     1,     1, /* control */
    26719,    95,  1729,  1249,  1790,   146,   335,   750, /* space ! " # $ % & ' */
     3012,  3014,   526,   278,  1883,  1723,  1746,  1550, /* ( ) * + , - . / */
      475,   420,   235,   154,    83,   158,   127,   116, /* 0 1 2 3 4 5 6 7 */
      119,   117,  2531,  1365,   894,  1642,  1189,    48, /* 8 9 : ; < = > ? */
      229,   368,   176,   758,   223,   417,   285,   240, /* @ A B C D E F G */
       87,   348,    24,    27,   220,   317,   212,   218, /* H I J K L M N O */
      391,    36,   195,   446,   669,   111,    75,   206, /* P Q R S T U V W */
       62,    18,    16,   471,   414,   469,   105,  2350, /* X Y Z [ \ ] ^ _ */
      359,  1390,   782,  1548,   757,   976,  1035,   270, /* ` a b c d e f g */
      306,  1837,    32,    83,   593,   814,   701,   895, /* h i j k l m n o */
      855,    43,   753,  2050,  2581,   432,   421,   807, /* p q r s t u v w */
      171,   107,    26,  1640,   102,  1636,    42,     1, /* x y z { | } ~ DEL */
};
/* clang-format on */

double frequency_of(const ByteSet *bytes)
{
    uint32_t sum = 0;
    for (unsigned byte = byte_set_next(bytes, 0); byte < BYTE_COUNT;
         byte = byte_set_next(bytes, byte + 1))
        sum += byte < ASCII_COUNT ? occurrences[byte] : 1;
    return (double) sum / SAMPLE_SIZE;
}
