/* A library that reads lines of "name = value". It never prints and never exits. */
#ifndef SETTINGS_H
#define SETTINGS_H

#include <stdio.h>

typedef void SettingHandler(const char *name, const char *value);

typedef struct {
    const char *error; /* NULL if all went well */
    int line;          /* of the error */
} SettingsResult;

SettingsResult settings_read(FILE *file, SettingHandler *handle);

#endif
