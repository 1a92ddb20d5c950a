#!/bin/sh
printf 'show ("'
head -c 70000 /dev/zero | tr '\0' '-'
printf '")\n'
