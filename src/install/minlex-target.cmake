# minlex_target(NAME SPEC OUTPUT [DEFINES_FILE header] [OPTIONS option...] [COMPILE_FLAGS "options"]
#               [INCLUDE_DIRS folder...] [DEPENDS file...])
#
# Generates OUTPUT from SPEC, with the arguments of FindFLEX's flex_target(). A relative SPEC is in
# the source folder, and relative outputs are in the build folder. Sets MINLEX_<NAME>_OUTPUTS, which
# goes among a target's sources, and _OUTPUT_SOURCE, _OUTPUT_HEADER, _INPUT and _DEFINED likewise.
cmake_policy(PUSH)
if(POLICY CMP0116)
    cmake_policy(SET CMP0116 NEW) # or Ninja would not know the paths in a depfile for its own
endif()
function(minlex_target name spec output)
    cmake_parse_arguments(PARSE_ARGV 3 arg "" "DEFINES_FILE;COMPILE_FLAGS" "OPTIONS;INCLUDE_DIRS;DEPENDS")
    if(DEFINED arg_UNPARSED_ARGUMENTS)
        message(FATAL_ERROR "minlex_target(${name}): unknown arguments: ${arg_UNPARSED_ARGUMENTS}")
    endif()

    get_filename_component(spec "${spec}" ABSOLUTE BASE_DIR "${CMAKE_CURRENT_SOURCE_DIR}")
    get_filename_component(output "${output}" ABSOLUTE BASE_DIR "${CMAKE_CURRENT_BINARY_DIR}")
    separate_arguments(options NATIVE_COMMAND "${arg_COMPILE_FLAGS}")
    list(APPEND options ${arg_OPTIONS})

    foreach(folder IN LISTS arg_INCLUDE_DIRS)
        get_filename_component(folder "${folder}" ABSOLUTE BASE_DIR "${CMAKE_CURRENT_SOURCE_DIR}")
        list(APPEND options "--include-dir=${folder}")
    endforeach()

    # Since 3.21 every generator takes a depfile.
    set(depfile "")
    if(NOT CMAKE_VERSION VERSION_LESS 3.21)
        list(APPEND options "--depfile=${output}.d")
        set(depfile DEPFILE "${output}.d")
    endif()

    set(header "")
    if(DEFINED arg_DEFINES_FILE)
        get_filename_component(header "${arg_DEFINES_FILE}" ABSOLUTE BASE_DIR "${CMAKE_CURRENT_BINARY_DIR}")
        list(APPEND options "--header-file=${header}")
    endif()

    set(outputs "${output}" ${header})
    set(folders "")
    foreach(file IN LISTS outputs)
        get_filename_component(folder "${file}" DIRECTORY)
        list(APPEND folders "${folder}")
    endforeach()

    add_custom_command(
        OUTPUT ${outputs}
        COMMAND "${CMAKE_COMMAND}" -E make_directory ${folders}
        COMMAND minlex::minlex ${options} -o "${output}" "${spec}"
        DEPENDS "${spec}" minlex::minlex ${arg_DEPENDS}
        ${depfile}
        COMMENT "Generating scanner ${name} with minlex"
        VERBATIM)

    set(MINLEX_${name}_DEFINED TRUE PARENT_SCOPE)
    set(MINLEX_${name}_INPUT "${spec}" PARENT_SCOPE)
    set(MINLEX_${name}_OUTPUTS "${outputs}" PARENT_SCOPE)
    set(MINLEX_${name}_OUTPUT_SOURCE "${output}" PARENT_SCOPE)
    set(MINLEX_${name}_OUTPUT_HEADER "${header}" PARENT_SCOPE)
endfunction()
cmake_policy(POP)
