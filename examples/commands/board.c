/* An AVR's first serial port and its port B. Elsewhere, the standard streams and a variable. */
#include "commands.h"

#ifdef __AVR__
#include <avr/io.h>

enum { DIVISOR = 103 }; /* 9600 baud at 16 MHz */

void send(char byte)
{
    loop_until_bit_is_set(UCSR0A, UDRE0);
    UDR0 = byte;
}

int main(void)
{
    DDRB = 0xFF;
    UBRR0 = DIVISOR;
    UCSR0B = 1 << RXEN0 | 1 << TXEN0;
    for (;;) {
        loop_until_bit_is_set(UCSR0A, RXC0);
        receive(UDR0);
    }
}
#else
#include <stdio.h>

static unsigned PORTB;

void send(char byte)
{
    putchar(byte);
}

int main(void)
{
    for (int byte; (byte = getchar()) != EOF;)
        receive((char) byte);
    return 0;
}
#endif

void write_pin(unsigned pin, int is_high)
{
    PORTB = is_high ? PORTB | 1U << pin : PORTB & ~(1U << pin);
}

int read_pin(unsigned pin)
{
    return (PORTB >> pin & 1) != 0;
}
