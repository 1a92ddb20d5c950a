/* SQL, with keywords in any case. */
%option caseless noyywrap nodefault
%{
#include <stddef.h>

enum {
    T_END, T_STRING = 256, T_INVALID, T_LESS_EQUAL, T_GREATER_EQUAL, T_NOT_EQUAL, T_CONCATENATE,
    T_TYPECAST, T_ASSIGN, T_DOLLAR_QUOTE, T_PARAMETER, T_NAME, T_QUOTED_NAME, T_INTEGER, T_DECIMAL,
    K_ADD, K_ALL, K_ALTER, K_AND, K_ANY, K_ARRAY, K_AS, K_ASC, K_BEGIN, K_BETWEEN, K_BIGINT,
    K_BOOLEAN, K_BY, K_CASCADE, K_CASE, K_CAST, K_CHAR, K_CHECK, K_COALESCE, K_COLLATE, K_COLUMN,
    K_COMMENT, K_COMMIT, K_CONSTRAINT, K_CREATE, K_CROSS, K_CURSOR, K_DATABASE, K_DECLARE,
    K_DEFAULT, K_DELETE, K_DESC, K_DISTINCT, K_DO, K_DOUBLE, K_DROP, K_ELSE, K_ELSIF, K_END,
    K_EXCEPTION, K_EXCEPT, K_EXECUTE, K_EXISTS, K_FALSE, K_FETCH, K_FLOAT, K_FOR, K_FOREIGN, K_FROM,
    K_FULL, K_FUNCTION, K_GRANT, K_GROUP, K_HAVING, K_IF, K_IMMUTABLE, K_IN, K_INDEX, K_INNER,
    K_INSERT, K_INTEGER, K_INTERSECT, K_INTO, K_IS, K_JOIN, K_KEY, K_LANGUAGE, K_LEFT, K_LIKE,
    K_LIMIT, K_LOOP, K_NOT, K_NULL, K_NUMERIC, K_OFFSET, K_ON, K_OPERATOR, K_OR, K_ORDER, K_OUTER,
    K_OVER, K_PARTITION, K_PRECISION, K_PRIMARY, K_PROCEDURE, K_RAISE, K_REFERENCES, K_REPLACE,
    K_RETURN, K_RETURNS, K_REVOKE, K_RIGHT, K_ROLLBACK, K_ROW, K_SCHEMA, K_SELECT, K_SEQUENCE,
    K_SET, K_STRICT, K_TABLE, K_TEXT, K_THEN, K_TIMESTAMP, K_TO, K_TRANSACTION, K_TRIGGER, K_TRUE,
    K_TYPE, K_UNION, K_UNIQUE, K_UPDATE, K_USING, K_VALUES, K_VARCHAR, K_VIEW, K_WHEN, K_WHERE,
    K_WHILE, K_WITH,
};

size_t tally;
%}

NAME        [a-zA-Z_\x80-\xff][a-zA-Z_0-9\x80-\xff]*
DECIMAL     [0-9]+"."[0-9]*|"."[0-9]+

%%

[ \t\r\n]+                              ;
"--"[^\n]*                              ;
"/*"([^*]|"*"+[^*/])*"*"+"/"            ;

"add"                                   return K_ADD;
"all"                                   return K_ALL;
"alter"                                 return K_ALTER;
"and"                                   return K_AND;
"any"                                   return K_ANY;
"array"                                 return K_ARRAY;
"as"                                    return K_AS;
"asc"                                   return K_ASC;
"begin"                                 return K_BEGIN;
"between"                               return K_BETWEEN;
"bigint"                                return K_BIGINT;
"boolean"                               return K_BOOLEAN;
"by"                                    return K_BY;
"cascade"                               return K_CASCADE;
"case"                                  return K_CASE;
"cast"                                  return K_CAST;
"char"                                  return K_CHAR;
"check"                                 return K_CHECK;
"coalesce"                              return K_COALESCE;
"collate"                               return K_COLLATE;
"column"                                return K_COLUMN;
"comment"                               return K_COMMENT;
"commit"                                return K_COMMIT;
"constraint"                            return K_CONSTRAINT;
"create"                                return K_CREATE;
"cross"                                 return K_CROSS;
"cursor"                                return K_CURSOR;
"database"                              return K_DATABASE;
"declare"                               return K_DECLARE;
"default"                               return K_DEFAULT;
"delete"                                return K_DELETE;
"desc"                                  return K_DESC;
"distinct"                              return K_DISTINCT;
"do"                                    return K_DO;
"double"                                return K_DOUBLE;
"drop"                                  return K_DROP;
"else"                                  return K_ELSE;
"elsif"                                 return K_ELSIF;
"end"                                   return K_END;
"exception"                             return K_EXCEPTION;
"except"                                return K_EXCEPT;
"execute"                               return K_EXECUTE;
"exists"                                return K_EXISTS;
"false"                                 return K_FALSE;
"fetch"                                 return K_FETCH;
"float"                                 return K_FLOAT;
"for"                                   return K_FOR;
"foreign"                               return K_FOREIGN;
"from"                                  return K_FROM;
"full"                                  return K_FULL;
"function"                              return K_FUNCTION;
"grant"                                 return K_GRANT;
"group"                                 return K_GROUP;
"having"                                return K_HAVING;
"if"                                    return K_IF;
"immutable"                             return K_IMMUTABLE;
"in"                                    return K_IN;
"index"                                 return K_INDEX;
"inner"                                 return K_INNER;
"insert"                                return K_INSERT;
"integer"                               return K_INTEGER;
"intersect"                             return K_INTERSECT;
"into"                                  return K_INTO;
"is"                                    return K_IS;
"join"                                  return K_JOIN;
"key"                                   return K_KEY;
"language"                              return K_LANGUAGE;
"left"                                  return K_LEFT;
"like"                                  return K_LIKE;
"limit"                                 return K_LIMIT;
"loop"                                  return K_LOOP;
"not"                                   return K_NOT;
"null"                                  return K_NULL;
"numeric"                               return K_NUMERIC;
"offset"                                return K_OFFSET;
"on"                                    return K_ON;
"operator"                              return K_OPERATOR;
"or"                                    return K_OR;
"order"                                 return K_ORDER;
"outer"                                 return K_OUTER;
"over"                                  return K_OVER;
"partition"                             return K_PARTITION;
"precision"                             return K_PRECISION;
"primary"                               return K_PRIMARY;
"procedure"                             return K_PROCEDURE;
"raise"                                 return K_RAISE;
"references"                            return K_REFERENCES;
"replace"                               return K_REPLACE;
"return"                                return K_RETURN;
"returns"                               return K_RETURNS;
"revoke"                                return K_REVOKE;
"right"                                 return K_RIGHT;
"rollback"                              return K_ROLLBACK;
"row"                                   return K_ROW;
"schema"                                return K_SCHEMA;
"select"                                return K_SELECT;
"sequence"                              return K_SEQUENCE;
"set"                                   return K_SET;
"strict"                                return K_STRICT;
"table"                                 return K_TABLE;
"text"                                  return K_TEXT;
"then"                                  return K_THEN;
"timestamp"                             return K_TIMESTAMP;
"to"                                    return K_TO;
"transaction"                           return K_TRANSACTION;
"trigger"                               return K_TRIGGER;
"true"                                  return K_TRUE;
"type"                                  return K_TYPE;
"union"                                 return K_UNION;
"unique"                                return K_UNIQUE;
"update"                                return K_UPDATE;
"using"                                 return K_USING;
"values"                                return K_VALUES;
"varchar"                               return K_VARCHAR;
"view"                                  return K_VIEW;
"when"                                  return K_WHEN;
"where"                                 return K_WHERE;
"while"                                 return K_WHILE;
"with"                                  return K_WITH;

"<="                                    return T_LESS_EQUAL;
">="                                    return T_GREATER_EQUAL;
"<>"|"!="                               return T_NOT_EQUAL;
"||"                                    return T_CONCATENATE;
"::"                                    return T_TYPECAST;
":="                                    return T_ASSIGN;
"$"{NAME}?"$"                           return T_DOLLAR_QUOTE;
"$"[0-9]+                               return T_PARAMETER;
{NAME}                                  return T_NAME;
["]([^"\n]|["]["])+["]                  return T_QUOTED_NAME;
[0-9]+                                  return T_INTEGER;
{DECIMAL}([eE][-+]?[0-9]+)?             return T_DECIMAL;
"'"([^']|"''")*"'"                      { tally += (size_t) yyleng - 2; return T_STRING; }
[-+*/%^<>=(),.;:\[\]]                   return yytext[0];
.                                       return T_INVALID;
