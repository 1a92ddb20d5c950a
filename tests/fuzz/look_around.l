%option unicode yylineno
%x TAG
WORD    [a-z]+
END     \n|<<EOF>>
%%
(?<![a-z])"if"(?![a-z])                 return 1;
"//"(?<text>.*){END}                    return 2;
{WORD}/" "*({END})                      return 3;
<*>^(?<=[é\n]|"."){WORD}(?=:|=(=|<<EOF>>))(?!::)  return 4;
((?<=[0-9]{-}[5])(?<a>x)|(?<b>x+))/(y+(?=z)|y?<<EOF>>)  |
<TAG>(?-u:(?<!\xFF))(">"(?!.{0,3}\u00BB))?  return 5;
<<EOF>>                                 return 0;
