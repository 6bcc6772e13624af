#include <stdint.h>
struct ring { uint8_t head, items[SIZE]; };
