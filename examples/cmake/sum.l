/* Adds up the numbers in its input, with a scanner that is a C++ class. */
%option c++ noyywrap
%%
-?[0-9]+(\.[0-9]+)?     return 1;
.|\n                    ;
%%
int main()
{
    yyFlexLexer numbers;
    double sum = 0;
    while (numbers.yylex())
        sum += std::strtod(numbers.YYText(), nullptr);
    std::cout << sum << '\n';
}
