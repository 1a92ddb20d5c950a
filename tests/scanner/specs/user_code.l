/* Actions whose meaning depends on a header, on their order or on their scope. user_code.sh puts
 * options and hooks in front. It also leaves out the later groups of rules, as a generator that
 * sees those takes more care with all the others. */
%option noyywrap
%s OTHER

%{
static int depth = 70, level = 80;
#define KIND 1
%}

%%
<OTHER>"~"  return 31;
a           return 1;
b           return 2;
c           return(3);
d           return 1;
e           |
f           return 4;
if          return 5;
else        return 5;
while       return (6);
comma       return WITH_COMMA;
semicolon   return WITH_SEMICOLON;
dead        return WITH_DEAD_CODE;
label       return WITH_LABEL;
call        return WITH_CALL;
choice      return WITH_CHOICE;
state       return WITH_STATIC;
state2      return (WITH_STATIC);
leave       return WITH_BREAK;
skip        return WITH_CONTINUE;
[0-9]+      return WITH_LENGTH;
[A-Z]       return WITH_TEXT;
line        return WITH_LINE;
counter     return WITH_COUNTER;
counter2    return (WITH_COUNTER);
begin       return WITH_BEGIN;
serial      return serial;
base        return base;
unique      return unique;
temporary   return TEMPORARY;
" "         ;
\t
\n          { }
    /* scopes */
depth1      return depth;
depth2      (void) 0; static int depth; return ++depth;
depth3      return depth;
level1      return level;
level2      DECLARE_LEVEL; return ++level;
level3      return level;
place       SHOW_PLACE;
odd         RETURN_IF_ODD 32;
count       COUNT
count2      COUNT
    /* jumps */
goto        goto after_return;
bare        return WITH_SEMICOLON
kind1       return KIND;
kind2       {
#undef KIND
#define KIND 2
            }
kind3       return KIND;
    /* end */
%%

int main(void)
{
    int token;
#ifdef CLASS
    yyFlexLexer lexer;
#define NEXT_TOKEN lexer.yylex()
#elif defined REENTRANT
    yyscan_t scanner;
    yylex_init(&scanner);
#define NEXT_TOKEN yylex(scanner)
#else
#define NEXT_TOKEN yylex()
#endif
    while ((token = NEXT_TOKEN) != 0)
        printf("token %d, last %d\n", token, last_token);
    printf("end %d\n", noted);
    return 0;
}
