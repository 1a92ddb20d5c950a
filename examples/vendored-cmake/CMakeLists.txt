# Needs no installed minlex: copy minlex-amalgamation.c here.
cmake_minimum_required(VERSION 3.10)
project(untag C)

set(minlex_source "${CMAKE_CURRENT_SOURCE_DIR}/minlex-amalgamation.c")
if(CMAKE_CROSSCOMPILING)
    # The generator runs on the machine that builds, so it has a compiler of its own.
    find_program(CC_FOR_BUILD NAMES cc gcc clang NO_CMAKE_FIND_ROOT_PATH)
    set(minlex "${CMAKE_CURRENT_BINARY_DIR}/minlex")
    if(CMAKE_HOST_WIN32)
        string(APPEND minlex .exe)
    endif()
    add_custom_command(
        OUTPUT "${minlex}"
        COMMAND "${CC_FOR_BUILD}" -o "${minlex}" "${minlex_source}"
        DEPENDS "${minlex_source}"
        VERBATIM)
else()
    add_executable(minlex "${minlex_source}")
    set(minlex minlex)
endif()

add_custom_command(
    OUTPUT untag.c
    COMMAND "${minlex}" -o untag.c "${CMAKE_CURRENT_SOURCE_DIR}/untag.l"
    DEPENDS "${minlex}" untag.l
    VERBATIM)
add_executable(untag untag.c)
