#!/bin/sh
printf '%s' '--> '
head -c 300000 /dev/zero | tr '\0' '-'
printf '\n'
