# shellcheck shell=bash
# The ways in which scanner.l and slice.l are generated, for the tests and for the fuzzers.

declare -A variants=(
    [compact]='--noreject'
    [fast]='--noreject -Cf'
    [no_vectors]='--noreject -DYY_NO_VECTORS -R -DREENTRANT'
    [reject]='-DWITH_REJECT'
    [reject_fast]='-DWITH_REJECT -Cf -R -DREENTRANT'
    [array]='-DWITH_REJECT --array'
    [locations]='-DWITH_REJECT --locations -DLOCATIONS'
    [locations_array]='-DWITH_REJECT --locations -DLOCATIONS --array -Cf -R -DREENTRANT'
    [push]='--noreject --push -DPUSH -DREENTRANT'
    [push_fast_array]='-DWITH_REJECT --push --noexit --array -Cf -DPUSH -DREENTRANT'
    [slice]=''
    [slice_fast_locations]='-Cf --locations -DLOCATIONS'
)

# generate_variant MINLEX FOLDER NAME: prints the scanner.
generate_variant() {
    local spec=scanner.l
    [[ $3 != slice* ]] || spec=slice.l
    # shellcheck disable=SC2086 # a list of flags
    "$1" -w -t ${variants[$3]} "$2/$spec"
}
