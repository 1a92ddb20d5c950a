# What stands in for flex has a folder of its own, in the build and once installed, so that it
# never overwrites flex's files and is used only by those who ask for it.
ARFLAGS = cr
compatexecdir = $(pkglibexecdir)
compatexec_DATA = compat/FlexLexer.h
compatexec_LIBRARIES = compat/libfl.a compat/libl.a

compat_libfl_a_SOURCES = runtime/compat/main.c runtime/compat/yywrap.c
# yywrap may end up in a shared library.
compat_libfl_a_CFLAGS = $(AM_CFLAGS) -fPIC
compat_libl_a_SOURCES =
compat_libl_a_LIBADD = $(compat_libfl_a_OBJECTS)

# Links do not survive the way to Windows.
stand_in = `test -n '$(EXEEXT)' && echo cp || echo $(LN_S)`
compat_programs = compat/flex$(EXEEXT) compat/flex++$(EXEEXT) compat/lex$(EXEEXT)
noinst_SCRIPTS = $(compat_programs)

$(compat_programs): minlex$(EXEEXT)
	$(AM_V_GEN)$(MKDIR_P) compat && rm -f $@ && cd compat && $(stand_in) ../minlex$(EXEEXT) $(@F)

compat/FlexLexer.h: runtime/compat/FlexLexer.h
	$(AM_V_GEN)$(MKDIR_P) compat && cat $(srcdir)/runtime/compat/FlexLexer.h >$@

# A copy, since a link to bindir would lose the name in tools that resolve links.
install-exec-local: minlex$(EXEEXT)
	$(MKDIR_P) "$(DESTDIR)$(compatexecdir)"
	$(INSTALL_PROGRAM_ENV) $(INSTALL_PROGRAM) minlex$(EXEEXT) \
	    "$(DESTDIR)$(compatexecdir)/flex$(EXEEXT)"
	cd "$(DESTDIR)$(compatexecdir)" && for name in lex$(EXEEXT) flex++$(EXEEXT); do \
	    rm -f $$name && $(stand_in) flex$(EXEEXT) $$name || exit; \
	done

aclocaldir = $(datadir)/aclocal
dist_aclocal_DATA = src/install/minlex.m4

cmakedir = $(libdir)/cmake/minlex
dist_cmake_DATA = src/install/minlex-target.cmake
cmake_templates = minlex-config.cmake minlex-config-version.cmake

# Filled in while installing, since `make install prefix=...` may change the folders.
install-data-local:
	$(MKDIR_P) "$(DESTDIR)$(cmakedir)"
	for name in $(cmake_templates); do \
	    sed -e 's|@VERSION[@]|$(VERSION)|' -e 's|@cmakedir[@]|$(cmakedir)|' \
	        -e 's|@compatdir[@]|$(compatexecdir)|' \
	        -e "s|@minlex[@]|$(bindir)/`echo minlex | sed '$(transform)'`$(EXEEXT)|" \
	        $(srcdir)/src/install/$$name.in >"$(DESTDIR)$(cmakedir)/$$name" && \
	    chmod 644 "$(DESTDIR)$(cmakedir)/$$name" || exit; \
	done

uninstall-local:
	for name in flex flex++ lex; do rm -f "$(DESTDIR)$(compatexecdir)/$$name$(EXEEXT)"; done
	for name in $(cmake_templates); do rm -f "$(DESTDIR)$(cmakedir)/$$name"; done

uninstall-hook:
	rmdir "$(DESTDIR)$(compatexecdir)" "$(DESTDIR)$(cmakedir)" 2>/dev/null || true

minlexcompletiondir = $(datadir)/bash-completion/completions
minlexcompletion_DATA = src/install/minlex

# bash-completion looks for a file with the command's name.
src/install/minlex: src/install/minlex.bash
	$(AM_V_GEN)$(MKDIR_P) src/install && cat $(srcdir)/src/install/minlex.bash >$@

dist_man_MANS += docs/man/minlex.1

CLEANFILES += $(compat_programs) $(compatexec_DATA) $(minlexcompletion_DATA)
EXTRA_DIST += \
    runtime/compat/FlexLexer.h \
    src/install/minlex-config-version.cmake.in \
    src/install/minlex-config.cmake.in \
    src/install/minlex.bash
