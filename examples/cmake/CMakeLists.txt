cmake_minimum_required(VERSION 3.10)
project(sum CXX)

find_package(minlex 0.1 REQUIRED)
minlex_target(Numbers sum.l sum.cc OPTIONS -Cf)

add_executable(sum ${MINLEX_Numbers_OUTPUTS})
# Only a C++ class needs this, for FlexLexer.h.
target_link_libraries(sum PRIVATE minlex::FlexLexer)
