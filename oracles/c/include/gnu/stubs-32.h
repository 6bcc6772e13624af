/* With this, glibc's headers can be read for -m32 where its 32-bit library is not installed. */
