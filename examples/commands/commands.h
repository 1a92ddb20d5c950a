/* Between the command reader, which needs no library, and the board that it runs on. */
#ifndef COMMANDS_H
#define COMMANDS_H

enum { PIN_COUNT = 8 };

/* Takes each byte from the serial port, and at the end of a line obeys and answers it. */
void receive(char byte);

/* The board provides these. */
void send(char byte);
void write_pin(unsigned pin, int is_high);
int read_pin(unsigned pin);

#endif
