# Make's own rule turns wordcount.l into wordcount.c with $(LEX).
LEX = minlex

wordcount: wordcount.o

clean:
	rm -f wordcount wordcount.o

.PHONY: clean
