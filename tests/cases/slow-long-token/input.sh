#!/bin/sh
printf '<'
head -c 32000000 /dev/zero | tr '\0' m
printf '>\n'
