/* Types for yylex to return, none of whose values an int would carry. */
#include <stdio.h>

static int has_ended;
#define yyterminate() return has_ended = 1, variable

#if defined RETURNS_LONG
#define YY_DECL long long yylex(void)
#define FIRST 0x123456789LL
#define SECOND 0xFFFFFFFFU
#define THIRD -1
static long long variable = -0x987654321LL;
#define SHOW(result) printf("token %lld\n", result)

#elif defined RETURNS_BOOL
#include <stdbool.h>
#define YY_DECL bool yylex(void)
#define FIRST 0x100000000LL
#define SECOND 0.5
#define THIRD 0
static const char *variable = "";
#define SHOW(result) printf("token %d\n", result)

#elif defined RETURNS_ENUM_CLASS
enum class Kind : long long { first = 0x100000001LL, second, third, other };
#define YY_DECL Kind yylex()
#define FIRST Kind::first
#define SECOND Kind::second
#define THIRD                                                                                      \
    {                                                                                              \
    }
static Kind variable = Kind::other;
#define SHOW(result) printf("token %lld\n", static_cast<long long>(result))

#elif defined RETURNS_OBJECT
/* It has no default constructor and no assignment, and tells of each copy. */
struct Token {
    const int number;
    Token(int first, int second = 0) : number(first + second)
    {
    }
    Token(const Token &other) : number(other.number)
    {
        printf("copy, ");
    }
};
#define YY_DECL Token yylex()
#define FIRST 1
#define SECOND                                                                                     \
    {                                                                                              \
        2, 30                                                                                      \
    }
#define THIRD Token(3)
static Token variable(4);
#define SHOW(result) printf("token %d\n", result.number)

#elif defined RETURNS_REFERENCE
static int values[4];
#define YY_DECL const int &yylex()
#define FIRST values[0]
#define SECOND values[1]
#define THIRD values[2]
static int &variable = values[3];
#define SHOW(result) printf("token %d\n", static_cast<int>(&result - values))
#endif
