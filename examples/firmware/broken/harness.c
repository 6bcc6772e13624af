/* The same harness, which the manifest links with the broken driver. */
#include "../harness.c"
