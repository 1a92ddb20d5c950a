%option yylineno
WORD    [a-z]+
KEY     if|else
%%
"/*"(?until:"*/")               return 1;
{WORD}{-}{KEY}{&}(..+)          return 2;
(?u:<(?until:>|\u00BB))         return 3;
[0-9]+/(?until:;){-}(.*x.*)     return 4;
[A-Z]{&}[^Q]{+}[_]{-}[X]+$      return 5;
(?until:(?until:a)b){2}         return 6;
