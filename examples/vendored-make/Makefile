# Needs no installed minlex: copy minlex-amalgamation.c here.
#
# The generator runs on the machine that builds, so it has a compiler of its own. A cross build sets
# only CC: make CC=aarch64-linux-gnu-gcc
CC_FOR_BUILD = cc
CFLAGS_FOR_BUILD =

capitals: capitals.o

capitals.c: capitals.l minlex
	./minlex -o $@ capitals.l

minlex: minlex-amalgamation.c
	$(CC_FOR_BUILD) $(CFLAGS_FOR_BUILD) -o $@ minlex-amalgamation.c

clean:
	rm -f capitals capitals.exe capitals.c capitals.o minlex minlex.exe

.PHONY: clean
