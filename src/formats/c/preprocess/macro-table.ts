// Written by scripts/c-macros.ts. Each list of macros follows the targets and headers that define it.

export const MACRO_TABLE = `
[lp64: (compiler)]
_LP64 1; __INT64_C(c) c ## L; __INT64_MAX__ 0x7fffffffffffffffL; __INT64_TYPE__ long int; __INTMAX_C(c) c ## L;
__INTMAX_MAX__ 0x7fffffffffffffffL; __INTMAX_TYPE__ long int; __INTPTR_MAX__ 0x7fffffffffffffffL;
__INTPTR_TYPE__ long int; __INTPTR_WIDTH__ 64; __INT_FAST16_MAX__ 0x7fffffffffffffffL; __INT_FAST16_TYPE__ long int;
__INT_FAST16_WIDTH__ 64; __INT_FAST32_MAX__ 0x7fffffffffffffffL; __INT_FAST32_WIDTH__ 64;
__INT_FAST64_MAX__ 0x7fffffffffffffffL; __INT_FAST64_TYPE__ long int; __INT_LEAST64_MAX__ 0x7fffffffffffffffL;
__INT_LEAST64_TYPE__ long int; __LONG_MAX__ 0x7fffffffffffffffL; __LONG_WIDTH__ 64; __LP64__ 1;
__PTRDIFF_MAX__ 0x7fffffffffffffffL; __PTRDIFF_TYPE__ long int; __PTRDIFF_WIDTH__ 64; __SIZEOF_LONG_DOUBLE__ 16;
__SIZEOF_LONG__ 8; __SIZEOF_POINTER__ 8; __SIZEOF_PTRDIFF_T__ 8; __SIZEOF_SIZE_T__ 8;
__SIZE_MAX__ 0xffffffffffffffffUL; __SIZE_TYPE__ long unsigned int; __SIZE_WIDTH__ 64; __UINT64_C(c) c ## UL;
__UINT64_MAX__ 0xffffffffffffffffUL; __UINT64_TYPE__ long unsigned int; __UINTMAX_C(c) c ## UL;
__UINTMAX_MAX__ 0xffffffffffffffffUL; __UINTMAX_TYPE__ long unsigned int; __UINTPTR_MAX__ 0xffffffffffffffffUL;
__UINTPTR_TYPE__ long unsigned int; __UINT_FAST16_MAX__ 0xffffffffffffffffUL; __UINT_FAST16_TYPE__ long unsigned int;
__UINT_FAST32_MAX__ 0xffffffffffffffffUL; __UINT_FAST64_MAX__ 0xffffffffffffffffUL;
__UINT_FAST64_TYPE__ long unsigned int; __UINT_LEAST64_MAX__ 0xffffffffffffffffUL;
__UINT_LEAST64_TYPE__ long unsigned int; __WCHAR_MAX__ 0x7fffffff;
[lp64 ilp32: (compiler)]
_STDC_PREDEF_H 1; __BIGGEST_ALIGNMENT__ 16; __CHAR32_TYPE__ unsigned int; __DECIMAL_BID_FORMAT__ 1; __DECIMAL_DIG__ 21;
__GCC_ATOMIC_LLONG_LOCK_FREE 2; __GCC_HAVE_SYNC_COMPARE_AND_SWAP_8 1; __INT32_C(c) c; __INT32_MAX__ 0x7fffffff;
__INT32_TYPE__ int; __INT_FAST8_WIDTH__ 8; __INT_LEAST32_MAX__ 0x7fffffff; __INT_LEAST32_TYPE__ int;
__LDBL_DECIMAL_DIG__ 21; __LDBL_DIG__ 18; __LDBL_MANT_DIG__ 64; __LDBL_MAX_10_EXP__ 4932; __LDBL_MAX_EXP__ 16384;
__LDBL_MIN_10_EXP__ (-4931); __LDBL_MIN_EXP__ (-16381); __STDC_IEC_559_COMPLEX__ 1; __STDC_IEC_559__ 1;
__STDC_IEC_60559_BFP__ 201404L; __STDC_IEC_60559_COMPLEX__ 201404L; __STDC_ISO_10646__ 201706L; __UINT32_C(c) c ## U;
__UINT32_MAX__ 0xffffffffU; __UINT32_TYPE__ unsigned int; __UINT_LEAST32_MAX__ 0xffffffffU;
__UINT_LEAST32_TYPE__ unsigned int; __VERSION__ "12.2.0";
[lp64 ilp32 arm avr: (compiler)]
__ATOMIC_ACQUIRE 2; __ATOMIC_ACQ_REL 4; __ATOMIC_CONSUME 1; __ATOMIC_RELAXED 0; __ATOMIC_RELEASE 3; __ATOMIC_SEQ_CST 5;
__BYTE_ORDER__ __ORDER_LITTLE_ENDIAN__; __CHAR_BIT__ 8; __DBL_DENORM_MIN__; __DBL_EPSILON__; __DBL_HAS_DENORM__ 1;
__DBL_HAS_INFINITY__ 1; __DBL_HAS_QUIET_NAN__ 1; __DBL_MAX__; __DBL_MIN__;
__FLOAT_WORD_ORDER__ __ORDER_LITTLE_ENDIAN__; __FLT_DECIMAL_DIG__ 9; __FLT_DENORM_MIN__; __FLT_DIG__ 6;
__FLT_EPSILON__; __FLT_HAS_DENORM__ 1; __FLT_HAS_INFINITY__ 1; __FLT_HAS_QUIET_NAN__ 1; __FLT_MANT_DIG__ 24;
__FLT_MAX_10_EXP__ 38; __FLT_MAX_EXP__ 128; __FLT_MAX__; __FLT_MIN_10_EXP__ (-37); __FLT_MIN_EXP__ (-125); __FLT_MIN__;
__FLT_RADIX__ 2; __GCC_ATOMIC_TEST_AND_SET_TRUEVAL 1; __GNUC_STDC_INLINE__ 1; __INT16_C(c) c; __INT16_MAX__ 0x7fff;
__INT8_C(c) c; __INT8_MAX__ 0x7f; __INT8_TYPE__ signed char; __INT_LEAST16_MAX__ 0x7fff; __INT_LEAST8_MAX__ 0x7f;
__INT_LEAST8_TYPE__ signed char; __LDBL_DENORM_MIN__; __LDBL_EPSILON__; __LDBL_HAS_DENORM__ 1; __LDBL_HAS_INFINITY__ 1;
__LDBL_HAS_QUIET_NAN__ 1; __LDBL_MAX__; __LDBL_MIN__; __LONG_LONG_MAX__ 0x7fffffffffffffffLL; __NO_INLINE__ 1;
__ORDER_BIG_ENDIAN__ 4321; __ORDER_LITTLE_ENDIAN__ 1234; __ORDER_PDP_ENDIAN__ 3412; __SCHAR_MAX__ 0x7f;
__SHRT_MAX__ 0x7fff; __SIG_ATOMIC_MIN__ (-__SIG_ATOMIC_MAX__ - 1); __SIZEOF_FLOAT__ 4; __SIZEOF_LONG_LONG__ 8;
__SIZEOF_SHORT__ 2; __STDC_HOSTED__ 1; __STDC_UTF_16__ 1; __STDC_UTF_32__ 1; __STDC__ 1; __UINT8_C(c) c;
__UINT8_MAX__ 0xff; __UINT8_TYPE__ unsigned char; __UINT_LEAST8_MAX__ 0xff; __UINT_LEAST8_TYPE__ unsigned char;
[lp64 ilp32: (withheld)]
__ATOMIC_HLE_ACQUIRE; __ATOMIC_HLE_RELEASE; __GCC_HAVE_DWARF2_CFI_ASM; __PIC__; __PIE__; __SEG_FS; __SEG_GS;
__SIZEOF_FLOAT128__; __SIZEOF_FLOAT80__; __gnu_linux__; __linux; __linux__; __pic__; __pie__; __unix; __unix__; linux;
unix;
[lp64 ilp32 arm: (compiler)]
__CHAR16_TYPE__ short unsigned int; __DBL_DECIMAL_DIG__ 17; __DBL_DIG__ 15; __DBL_IS_IEC_60559__ 2;
__DBL_MANT_DIG__ 53; __DBL_MAX_10_EXP__ 308; __DBL_MAX_EXP__ 1024; __DBL_MIN_10_EXP__ (-307); __DBL_MIN_EXP__ (-1021);
__DBL_NORM_MAX__; __FLT_IS_IEC_60559__ 2; __FLT_NORM_MAX__; __GCC_ATOMIC_BOOL_LOCK_FREE 2;
__GCC_ATOMIC_CHAR16_T_LOCK_FREE 2; __GCC_ATOMIC_CHAR32_T_LOCK_FREE 2; __GCC_ATOMIC_CHAR_LOCK_FREE 2;
__GCC_ATOMIC_INT_LOCK_FREE 2; __GCC_ATOMIC_LONG_LOCK_FREE 2; __GCC_ATOMIC_POINTER_LOCK_FREE 2;
__GCC_ATOMIC_SHORT_LOCK_FREE 2; __GCC_ATOMIC_WCHAR_T_LOCK_FREE 2; __GCC_HAVE_SYNC_COMPARE_AND_SWAP_1 1;
__GCC_HAVE_SYNC_COMPARE_AND_SWAP_2 1; __GCC_HAVE_SYNC_COMPARE_AND_SWAP_4 1; __GNUC_EXECUTION_CHARSET_NAME "UTF-8";
__GNUC_MINOR__ 2; __GNUC_WIDE_EXECUTION_CHARSET_NAME "UTF-32LE"; __GNUC__ 12; __INT16_TYPE__ short int;
__INTMAX_WIDTH__ 64; __INT_FAST64_WIDTH__ 64; __INT_LEAST16_TYPE__ short int; __INT_LEAST16_WIDTH__ 16;
__INT_LEAST32_WIDTH__ 32; __INT_LEAST64_WIDTH__ 64; __INT_LEAST8_WIDTH__ 8; __INT_MAX__ 0x7fffffff; __INT_WIDTH__ 32;
__LDBL_IS_IEC_60559__ 2; __LDBL_NORM_MAX__; __LONG_LONG_WIDTH__ 64; __SCHAR_WIDTH__ 8; __SHRT_WIDTH__ 16;
__SIG_ATOMIC_MAX__ 0x7fffffff; __SIG_ATOMIC_TYPE__ int; __SIG_ATOMIC_WIDTH__ 32; __SIZEOF_DOUBLE__ 8; __SIZEOF_INT__ 4;
__SIZEOF_WCHAR_T__ 4; __SIZEOF_WINT_T__ 4; __STDC_VERSION__ 201710L; __UINT16_C(c) c; __UINT16_MAX__ 0xffff;
__UINT16_TYPE__ short unsigned int; __UINT_LEAST16_MAX__ 0xffff; __UINT_LEAST16_TYPE__ short unsigned int;
__WCHAR_WIDTH__ 32; __WINT_MAX__ 0xffffffffU; __WINT_MIN__ 0U; __WINT_TYPE__ unsigned int; __WINT_WIDTH__ 32;
[lp64 ilp32 arm avr: (withheld)]
__DEC_EVAL_METHOD__; __ELF__; __FINITE_MATH_ONLY__; __GCC_IEC_559; __GCC_IEC_559_COMPLEX; __GXX_ABI_VERSION;
__PRAGMA_REDEFINE_EXTNAME; __REGISTER_PREFIX__; __USER_LABEL_PREFIX__;
[lp64 arm: (compiler)]
__FLT_EVAL_METHOD_TS_18661_3__ 0;
[lp64 arm avr: (compiler)]
__FLT_EVAL_METHOD__ 0;
[lp64: (withheld)]
__FXSR__; __MMX_WITH_SSE__; __MMX__; __SIZEOF_INT128__; __SSE2_MATH__; __SSE2__; __SSE_MATH__; __SSE__; __amd64;
__amd64__; __code_model_small__; __k8; __k8__; __x86_64; __x86_64__;
[lp64 ilp32 arm: (withheld)]
__GCC_ASM_FLAG_OUTPUTS__; __GCC_CONSTRUCTIVE_SIZE; __GCC_DESTRUCTIVE_SIZE; __HAVE_SPECULATION_SAFE_VALUE;
[lp64 ilp32 avr: (compiler)]
__GNUC_PATCHLEVEL__ 0; __INT_FAST8_MAX__ 0x7f; __INT_FAST8_TYPE__ signed char; __UINT_FAST8_MAX__ 0xff;
__UINT_FAST8_TYPE__ unsigned char; __WCHAR_MIN__ (-__WCHAR_MAX__ - 1);
[lp64 avr: (compiler)]
__INT_FAST32_TYPE__ long int; __UINT_FAST32_TYPE__ long unsigned int; __WCHAR_TYPE__ int;
[lp64 ilp32 arm: __has_attribute]
access 1; copy 1; no_sanitize 1; no_stack_protector 1; noinit 1; noipa 1; nonstring 1; noreturn 1; progmem 0; retain 1;
scalar_storage_order 1; signal 0; unavailable 1;
[lp64 ilp32 arm avr: __has_attribute]
alias 1; aligned 1; alloc_align 1; alloc_size 1; always_inline 1; artificial 1; assume 0; assume_aligned 1;
availability 0; cleanup 1; cold 1; const 1; constructor 1; counted_by 0; designated_init 1; destructor 1;
diagnose_if 0; enum_extensibility 0; error 1; externally_visible 1; flag_enum 0; flatten 1; format 1; format_arg 1;
gnu_inline 1; hot 1; ifunc 1; interrupt 1; leaf 1; malloc 1; may_alias 1; mode 1; musttail 0; naked 1;
no_instrument_function 1; no_sanitize_address 1; noclone 1; noescape 0; noinline 1; nonnull 1; nothrow 1; optimize 1;
overloadable 0; packed 1; pure 1; returns_nonnull 1; returns_twice 1; section 1; sentinel 1; target 1;
transparent_union 1; unused 1; used 1; vector_size 1; visibility 1; warn_unused_result 1; warning 1; weak 1; weakref 1;
[lp64 ilp32: __has_attribute]
cdecl 1;
[lp64 ilp32 arm: __has_attribute __has_c_attribute]
deprecated 201904; fallthrough 201904; maybe_unused 201904; nodiscard 202003;
[lp64 ilp32 avr: __has_attribute]
long_call 0;
[lp64 ilp32 arm: __has_c_attribute]
noreturn 0;
[lp64 ilp32 arm: __has_builtin]
__builtin_add_overflow 1; __builtin_alloca 1; __builtin_assume 0; __builtin_assume_aligned 1; __builtin_bitreverse8 0;
__builtin_bitreverse16 0; __builtin_bitreverse32 0; __builtin_bitreverse64 0; __builtin_bswap16 1; __builtin_bswap32 1;
__builtin_bswap64 1; __builtin_choose_expr 1; __builtin_clz 1; __builtin_clzl 1; __builtin_clzll 1;
__builtin_constant_p 1; __builtin_ctz 1; __builtin_ctzl 1; __builtin_ctzll 1; __builtin_debugtrap 0;
__builtin_dynamic_object_size 1; __builtin_expect 1; __builtin_expect_with_probability 1; __builtin_ffs 1;
__builtin_ffsl 1; __builtin_ffsll 1; __builtin_memcmp 1; __builtin_memcpy 1; __builtin_memmove 1; __builtin_memset 1;
__builtin_mul_overflow 1; __builtin_object_size 1; __builtin_offsetof 1; __builtin_parity 1; __builtin_parityl 1;
__builtin_parityll 1; __builtin_popcount 1; __builtin_popcountl 1; __builtin_popcountll 1; __builtin_prefetch 1;
__builtin_rotateleft32 0; __builtin_rotateright32 0; __builtin_sadd_overflow 1; __builtin_smul_overflow 1;
__builtin_ssub_overflow 1; __builtin_strcmp 1; __builtin_strlen 1; __builtin_sub_overflow 1; __builtin_trap 1;
__builtin_types_compatible_p 1; __builtin_uadd_overflow 1; __builtin_umul_overflow 1; __builtin_unpredictable 0;
__builtin_unreachable 1; __builtin_usub_overflow 1;
[lp64 ilp32: alloca stdlib; avr: alloca]
_ALLOCA_H 1;
[lp64 ilp32: alloca assert byteswap complex ctype endian errno fenv inttypes limits locale malloc math memory setjmp signal stdint stdio stdlib string strings sys/types tgmath threads time uchar unistd wchar wctype; arm: alloca assert complex ctype errno inttypes locale malloc math memory setjmp signal stdio stdlib string strings sys/types tgmath time unistd wchar wctype]
_ATFILE_SOURCE 1; _DEFAULT_SOURCE 1; _POSIX_C_SOURCE 200809L; _POSIX_SOURCE 1; __GNUC_PREREQ;
[lp64 ilp32: alloca assert byteswap complex ctype endian errno fenv inttypes limits locale malloc math memory setjmp signal stdint stdio stdlib string strings sys/types tgmath threads time uchar unistd wchar wctype]
_FEATURES_H 1; _SYS_CDEFS_H 1; __GLIBC_MINOR__ 36; __GLIBC_PREREQ; __GLIBC_USE_DEPRECATED_GETS 0;
__GLIBC_USE_DEPRECATED_SCANF 0; __GLIBC_USE_ISOC2X 0; __GLIBC__ 2; __GNU_LIBRARY__ 6; __HAVE_GENERIC_SELECTION 1;
__LDOUBLE_REDIRECTS_TO_FLOAT128_ABI 0; __USE_ATFILE 1; __USE_FORTIFY_LEVEL 0; __USE_ISOC11 1; __USE_ISOC95 1;
__USE_ISOC99 1; __USE_MISC 1; __USE_POSIX 1; __USE_POSIX199309 1; __USE_POSIX199506 1; __USE_POSIX2 1;
__USE_POSIX_IMPLICITLY 1; __USE_XOPEN2K 1; __USE_XOPEN2K8 1; __WORDSIZE_TIME64_COMPAT32 1;
__glibc_c99_flexarr_available 1;
[lp64: alloca assert byteswap complex ctype endian errno fenv inttypes limits locale malloc math memory setjmp signal stdint stdio stdlib string strings sys/types tgmath threads time uchar unistd wchar wctype]
__SYSCALL_WORDSIZE 64; __TIMESIZE 64; __WORDSIZE 64;
[lp64 ilp32 arm: alloca stdlib; avr: alloca]
alloca;
[lp64 ilp32: assert]
_ASSERT_H 1;
[lp64 ilp32 arm avr: assert]
assert; static_assert;
[lp64 ilp32: byteswap endian stdlib sys/types]
_BITS_BYTESWAP_H 1;
[lp64 ilp32: byteswap ctype endian inttypes malloc math signal stdint stdio stdlib sys/types tgmath threads time uchar unistd wctype]
_BITS_TIME64_H 1; _BITS_TYPESIZES_H 1; _BITS_TYPES_H 1; __BLKCNT_T_TYPE long int; __BLKSIZE_T_TYPE long int;
__CLOCKID_T_TYPE int; __CLOCK_T_TYPE long int; __CPU_MASK_TYPE unsigned long int; __DADDR_T_TYPE int;
__FD_SETSIZE 1024; __FSBLKCNT_T_TYPE unsigned long int; __FSFILCNT_T_TYPE unsigned long int; __GID_T_TYPE unsigned int;
__ID_T_TYPE unsigned int; __INO_T_TYPE unsigned long int; __KEY_T_TYPE int; __MODE_T_TYPE unsigned int;
__OFF_T_TYPE long int; __PID_T_TYPE int; __RLIM_T_TYPE unsigned long int; __S32_TYPE int; __SLONGWORD_TYPE long int;
__SUSECONDS_T_TYPE long int; __SYSCALL_SLONG_TYPE long int; __SYSCALL_ULONG_TYPE unsigned long int;
__TIME_T_TYPE long int; __U32_TYPE unsigned int; __UID_T_TYPE unsigned int; __ULONGWORD_TYPE unsigned long int;
__USECONDS_T_TYPE unsigned int;
[lp64 ilp32: byteswap]
_BYTESWAP_H 1; bswap_16; bswap_32; bswap_64;
[lp64: byteswap ctype endian inttypes malloc math signal stdint stdio stdlib sys/types tgmath threads time uchar unistd wctype]
__BLKCNT64_T_TYPE long int; __DEV_T_TYPE unsigned long int; __FSBLKCNT64_T_TYPE unsigned long int;
__FSFILCNT64_T_TYPE unsigned long int; __FSWORD_T_TYPE long int; __INO64_T_TYPE unsigned long int;
__INO_T_MATCHES_INO64_T 1; __KERNEL_OLD_TIMEVAL_MATCHES_TIMEVAL64 1; __NLINK_T_TYPE unsigned long int;
__OFF64_T_TYPE long int; __OFF_T_MATCHES_OFF64_T 1; __RLIM64_T_TYPE unsigned long int; __RLIM_T_MATCHES_RLIM64_T 1;
__S64_TYPE long int; __SLONG32_TYPE int; __SQUAD_TYPE long int; __SSIZE_T_TYPE long int; __STATFS_MATCHES_STATFS64 1;
__SUSECONDS64_T_TYPE long int; __SWORD_TYPE long int; __TIME64_T_TYPE long int; __U64_TYPE unsigned long int;
__ULONG32_TYPE unsigned int; __UQUAD_TYPE unsigned long int; __UWORD_TYPE unsigned long int;
[lp64 ilp32: complex tgmath]
CMPLX; CMPLXF; CMPLXL; _COMPLEX_H 1;
[lp64 ilp32 arm: complex tgmath]
I; complex;
[lp64 ilp32: complex fenv inttypes limits malloc math memory stdint stdio stdlib string tgmath wchar]
__GLIBC_USE_IEC_60559_BFP_EXT 0; __GLIBC_USE_IEC_60559_BFP_EXT_C2X 0; __GLIBC_USE_IEC_60559_EXT 0;
__GLIBC_USE_IEC_60559_FUNCS_EXT 0; __GLIBC_USE_IEC_60559_FUNCS_EXT_C2X 0; __GLIBC_USE_IEC_60559_TYPES_EXT 0;
__GLIBC_USE_LIB_EXT2 0;
[lp64 ilp32: complex malloc math stdio stdlib tgmath wchar]
__HAVE_DISTINCT_FLOAT128 1; __HAVE_DISTINCT_FLOAT128X 0; __HAVE_DISTINCT_FLOAT16 0; __HAVE_DISTINCT_FLOAT32 0;
__HAVE_DISTINCT_FLOAT32X 0; __HAVE_DISTINCT_FLOAT64 0; __HAVE_DISTINCT_FLOAT64X 0; __HAVE_FLOAT128 1;
__HAVE_FLOAT128X 0; __HAVE_FLOAT16 0; __HAVE_FLOAT32 1; __HAVE_FLOAT32X 1; __HAVE_FLOAT64 1; __HAVE_FLOAT64X 1;
__HAVE_FLOAT64X_LONG_DOUBLE 1; __HAVE_FLOATN_NOT_TYPEDEF 1;
[lp64 ilp32: ctype endian signal stdlib sys/types threads time wctype]
_BITS_ENDIANNESS_H 1; _BITS_ENDIAN_H 1; __BIG_ENDIAN 4321; __BYTE_ORDER 1234; __FLOAT_WORD_ORDER 1234;
__LITTLE_ENDIAN 1234; __PDP_ENDIAN 3412;
[lp64 ilp32: ctype locale memory string strings threads time wchar wctype]
_BITS_TYPES_LOCALE_T_H 1; _BITS_TYPES___LOCALE_T_H 1;
[lp64 ilp32: ctype]
_CTYPE_H 1;
[lp64 ilp32 arm: ctype]
isalnum; isalnum_l; isalpha; isalpha_l; isascii; isascii_l; isblank; isblank_l; iscntrl; iscntrl_l; isdigit; isdigit_l;
isgraph; isgraph_l; islower; islower_l; isprint; isprint_l; ispunct; ispunct_l; isspace; isspace_l; isupper; isupper_l;
isxdigit; isxdigit_l; toascii; toascii_l;
[lp64 ilp32: endian stdlib sys/types; arm: signal stdio sys/types time unistd]
BIG_ENDIAN 4321; BYTE_ORDER 1234; LITTLE_ENDIAN 1234; PDP_ENDIAN 3412;
[lp64 ilp32: endian stdlib sys/types]
_BITS_UINTN_IDENTITY_H 1; _ENDIAN_H 1; be16toh; be32toh; be64toh; htobe16; htobe32; htobe64; htole16; htole32; htole64;
le16toh; le32toh; le64toh;
[lp64 ilp32 arm: errno]
E2BIG 7; EACCES 13; EAGAIN 11; EBADF 9; EBUSY 16; ECHILD 10; ECONNREFUSED 111; ECONNRESET 104; EEXIST 17; EFAULT 14;
EFBIG 27; EINTR 4; EINVAL 22; EIO 5; EISDIR 21; EMFILE 24; EMLINK 31; ENFILE 23; ENOBUFS 105; ENODATA 61; ENODEV 19;
ENOENT 2; ENOEXEC 8; ENOLINK 67; ENOMEM 12; ENOSPC 28; ENOSR 63; ENOSTR 60; ENOTDIR 20; ENOTTY 25; ENXIO 6;
EOPNOTSUPP 95; EPERM 1; EPFNOSUPPORT 96; EPIPE 32; EPROTO 71; EROFS 30; ESPIPE 29; ESRCH 3; ETIME 62; ETXTBSY 26;
EWOULDBLOCK 11; EXDEV 18; errno;
[lp64 ilp32: errno]
EADDRINUSE 98; EADDRNOTAVAIL 99; EADV 68; EAFNOSUPPORT 97; EALREADY 114; EBADE 52; EBADFD 77; EBADMSG 74; EBADR 53;
EBADRQC 56; EBADSLT 57; EBFONT 59; ECANCELED 125; ECHRNG 44; ECOMM 70; ECONNABORTED 103; EDEADLK 35; EDEADLOCK 35;
EDESTADDRREQ 89; EDOTDOT 73; EDQUOT 122; EHOSTDOWN 112; EHOSTUNREACH 113; EHWPOISON 133; EIDRM 43; EILSEQ 84;
EINPROGRESS 115; EISCONN 106; EISNAM 120; EKEYEXPIRED 127; EKEYREJECTED 129; EKEYREVOKED 128; EL2HLT 51; EL2NSYNC 45;
EL3HLT 46; EL3RST 47; ELIBACC 79; ELIBBAD 80; ELIBEXEC 83; ELIBMAX 82; ELIBSCN 81; ELNRNG 48; ELOOP 40;
EMEDIUMTYPE 124; EMSGSIZE 90; EMULTIHOP 72; ENAMETOOLONG 36; ENAVAIL 119; ENETDOWN 100; ENETRESET 102; ENETUNREACH 101;
ENOANO 55; ENOCSI 50; ENOKEY 126; ENOLCK 37; ENOMEDIUM 123; ENOMSG 42; ENONET 64; ENOPKG 65; ENOPROTOOPT 92; ENOSYS 38;
ENOTBLK 15; ENOTCONN 107; ENOTEMPTY 39; ENOTNAM 118; ENOTRECOVERABLE 131; ENOTSOCK 88; ENOTSUP 95; ENOTUNIQ 76;
EOVERFLOW 75; EOWNERDEAD 130; EPROTONOSUPPORT 93; EPROTOTYPE 91; EREMCHG 78; EREMOTE 66; EREMOTEIO 121; ERESTART 85;
ERFKILL 132; ESHUTDOWN 108; ESOCKTNOSUPPORT 94; ESRMNT 69; ESTALE 116; ESTRPIPE 86; ETIMEDOUT 110; ETOOMANYREFS 109;
EUCLEAN 117; EUNATCH 49; EUSERS 87; EXFULL 54; _BITS_ERRNO_H 1; _ERRNO_H 1;
[lp64 ilp32 arm avr: errno]
EDOM 33; ERANGE 34;
[lp64 ilp32: fenv]
FE_ALL_EXCEPT (0x20 | 0x04 | 0x10 | 0x08 | 0x01); FE_DIVBYZERO 0x04; FE_DOWNWARD 0x400; FE_INEXACT 0x20;
FE_INVALID 0x01; FE_OVERFLOW 0x08; FE_TONEAREST 0; FE_TOWARDZERO 0xc00; FE_UNDERFLOW 0x10; FE_UPWARD 0x800; _FENV_H 1;
[lp64 ilp32 arm: fenv]
FE_DFL_ENV;
[lp64 ilp32 arm: float]
DBL_DECIMAL_DIG 17; DBL_DIG 15; DBL_MANT_DIG 53; DBL_MAX_10_EXP 308; DBL_MAX_EXP 1024; DBL_MIN_10_EXP (-307);
DBL_MIN_EXP (-1021);
[lp64 ilp32 arm avr: float]
DBL_EPSILON; DBL_HAS_SUBNORM 1; DBL_MAX; DBL_MIN; DBL_TRUE_MIN; FLT_DECIMAL_DIG 9; FLT_DIG 6; FLT_EPSILON;
FLT_HAS_SUBNORM 1; FLT_MANT_DIG 24; FLT_MAX; FLT_MAX_10_EXP 38; FLT_MAX_EXP 128; FLT_MIN; FLT_MIN_10_EXP (-37);
FLT_MIN_EXP (-125); FLT_RADIX 2; FLT_ROUNDS 1; FLT_TRUE_MIN; LDBL_EPSILON; LDBL_HAS_SUBNORM 1; LDBL_MAX; LDBL_MIN;
LDBL_TRUE_MIN;
[lp64 ilp32: float]
DECIMAL_DIG 21; LDBL_DECIMAL_DIG 21; LDBL_DIG 18; LDBL_MANT_DIG 64; LDBL_MAX_10_EXP 4932; LDBL_MAX_EXP 16384;
LDBL_MIN_10_EXP (-4931); LDBL_MIN_EXP (-16381);
[lp64 arm avr: float]
FLT_EVAL_METHOD 0;
[lp64 ilp32 arm: inttypes stdint; avr: inttypes stdint stdio time]
INT16_C; INT32_C; INT64_C; INT8_C; INTMAX_C; UINT16_C; UINT32_C; UINT64_C; UINT8_C; UINTMAX_C;
[lp64 ilp32: inttypes stdint]
INT16_MAX (32767); INT16_MIN (-32767-1); INT32_MAX (2147483647); INT32_MIN (-2147483647-1); INT8_MAX (127);
INT8_MIN (-128); INT_FAST8_MAX (127); INT_FAST8_MIN (-128); INT_LEAST16_MAX (32767); INT_LEAST16_MIN (-32767-1);
INT_LEAST32_MAX (2147483647); INT_LEAST32_MIN (-2147483647-1); INT_LEAST8_MAX (127); INT_LEAST8_MIN (-128);
SIG_ATOMIC_MAX (2147483647); SIG_ATOMIC_MIN (-2147483647-1); UINT16_MAX (65535); UINT32_MAX (4294967295U);
UINT8_MAX (255); UINT_FAST8_MAX (255); UINT_LEAST16_MAX (65535); UINT_LEAST32_MAX (4294967295U); UINT_LEAST8_MAX (255);
WINT_MAX (4294967295u); WINT_MIN (0u); _BITS_STDINT_UINTN_H 1; _STDINT_H 1;
[lp64: inttypes stdint]
INT64_MAX (9223372036854775807L); INT64_MIN (-9223372036854775807L -1); INTMAX_MAX (9223372036854775807L);
INTMAX_MIN (-9223372036854775807L -1); INTPTR_MAX (9223372036854775807L); INTPTR_MIN (-9223372036854775807L-1);
INT_FAST16_MAX (9223372036854775807L); INT_FAST16_MIN (-9223372036854775807L-1); INT_FAST32_MAX (9223372036854775807L);
INT_FAST32_MIN (-9223372036854775807L-1); INT_FAST64_MAX (9223372036854775807L);
INT_FAST64_MIN (-9223372036854775807L -1); INT_LEAST64_MAX (9223372036854775807L);
INT_LEAST64_MIN (-9223372036854775807L -1); PTRDIFF_MAX (9223372036854775807L); PTRDIFF_MIN (-9223372036854775807L-1);
SIZE_MAX (18446744073709551615UL); UINT64_MAX (18446744073709551615UL); UINTMAX_MAX (18446744073709551615UL);
UINTPTR_MAX (18446744073709551615UL); UINT_FAST16_MAX (18446744073709551615UL);
UINT_FAST32_MAX (18446744073709551615UL); UINT_FAST64_MAX (18446744073709551615UL);
UINT_LEAST64_MAX (18446744073709551615UL);
[lp64 ilp32: inttypes; avr: inttypes stdio time]
PRIX16 "X"; PRIX8 "X"; PRIXLEAST16 "X"; PRIXLEAST8 "X"; PRId16 "d"; PRId8 "d"; PRIdLEAST16 "d"; PRIdLEAST8 "d";
PRIi16 "i"; PRIi8 "i"; PRIiLEAST16 "i"; PRIiLEAST8 "i"; PRIo16 "o"; PRIo8 "o"; PRIoLEAST16 "o"; PRIoLEAST8 "o";
PRIu16 "u"; PRIu8 "u"; PRIuLEAST16 "u"; PRIuLEAST8 "u"; PRIx16 "x"; PRIx8 "x"; PRIxLEAST16 "x"; PRIxLEAST8 "x";
SCNd8 "hhd"; SCNdFAST8 "hhd"; SCNdLEAST8 "hhd"; SCNi8 "hhi"; SCNiFAST8 "hhi"; SCNiLEAST8 "hhi"; SCNo8 "hho";
SCNoFAST8 "hho"; SCNoLEAST8 "hho"; SCNu8 "hhu"; SCNuFAST8 "hhu"; SCNuLEAST8 "hhu"; SCNx8 "hhx"; SCNxFAST8 "hhx";
SCNxLEAST8 "hhx";
[lp64 ilp32: inttypes]
PRIX32 "X"; PRIXLEAST32 "X"; PRId32 "d"; PRIdLEAST32 "d"; PRIi32 "i"; PRIiLEAST32 "i"; PRIo32 "o"; PRIoLEAST32 "o";
PRIu32 "u"; PRIuLEAST32 "u"; PRIx32 "x"; PRIxLEAST32 "x"; SCNd16 "hd"; SCNd32 "d"; SCNdLEAST16 "hd"; SCNdLEAST32 "d";
SCNi16 "hi"; SCNi32 "i"; SCNiLEAST16 "hi"; SCNiLEAST32 "i"; SCNo16 "ho"; SCNo32 "o"; SCNoLEAST16 "ho"; SCNoLEAST32 "o";
SCNu16 "hu"; SCNu32 "u"; SCNuLEAST16 "hu"; SCNuLEAST32 "u"; SCNx16 "hx"; SCNx32 "x"; SCNxLEAST16 "hx"; SCNxLEAST32 "x";
_INTTYPES_H 1; ____gwchar_t_defined 1;
[lp64: inttypes]
PRIX64 "l" "X"; PRIXFAST16 "l" "X"; PRIXFAST32 "l" "X"; PRIXFAST64 "l" "X"; PRIXLEAST64 "l" "X"; PRIXMAX "l" "X";
PRIXPTR "l" "X"; PRId64 "l" "d"; PRIdFAST16 "l" "d"; PRIdFAST32 "l" "d"; PRIdFAST64 "l" "d"; PRIdLEAST64 "l" "d";
PRIdMAX "l" "d"; PRIdPTR "l" "d"; PRIi64 "l" "i"; PRIiFAST16 "l" "i"; PRIiFAST32 "l" "i"; PRIiFAST64 "l" "i";
PRIiLEAST64 "l" "i"; PRIiMAX "l" "i"; PRIiPTR "l" "i"; PRIo64 "l" "o"; PRIoFAST16 "l" "o"; PRIoFAST32 "l" "o";
PRIoFAST64 "l" "o"; PRIoLEAST64 "l" "o"; PRIoMAX "l" "o"; PRIoPTR "l" "o"; PRIu64 "l" "u"; PRIuFAST16 "l" "u";
PRIuFAST32 "l" "u"; PRIuFAST64 "l" "u"; PRIuLEAST64 "l" "u"; PRIuMAX "l" "u"; PRIuPTR "l" "u"; PRIx64 "l" "x";
PRIxFAST16 "l" "x"; PRIxFAST32 "l" "x"; PRIxFAST64 "l" "x"; PRIxLEAST64 "l" "x"; PRIxMAX "l" "x"; PRIxPTR "l" "x";
SCNd64 "l" "d"; SCNdFAST16 "l" "d"; SCNdFAST32 "l" "d"; SCNdFAST64 "l" "d"; SCNdLEAST64 "l" "d"; SCNdMAX "l" "d";
SCNdPTR "l" "d"; SCNi64 "l" "i"; SCNiFAST16 "l" "i"; SCNiFAST32 "l" "i"; SCNiFAST64 "l" "i"; SCNiLEAST64 "l" "i";
SCNiMAX "l" "i"; SCNiPTR "l" "i"; SCNo64 "l" "o"; SCNoFAST16 "l" "o"; SCNoFAST32 "l" "o"; SCNoFAST64 "l" "o";
SCNoLEAST64 "l" "o"; SCNoMAX "l" "o"; SCNoPTR "l" "o"; SCNu64 "l" "u"; SCNuFAST16 "l" "u"; SCNuFAST32 "l" "u";
SCNuFAST64 "l" "u"; SCNuLEAST64 "l" "u"; SCNuMAX "l" "u"; SCNuPTR "l" "u"; SCNx64 "l" "x"; SCNxFAST16 "l" "x";
SCNxFAST32 "l" "x"; SCNxFAST64 "l" "x"; SCNxLEAST64 "l" "x"; SCNxMAX "l" "x"; SCNxPTR "l" "x"; __PRI64_PREFIX "l";
__PRIPTR_PREFIX "l";
[lp64 ilp32 arm: inttypes; avr: inttypes stdio time]
PRIXFAST8 "X"; PRIdFAST8 "d"; PRIiFAST8 "i"; PRIoFAST8 "o"; PRIuFAST8 "u"; PRIxFAST8 "x";
[lp64: inttypes stdint wchar]
WCHAR_MAX 0x7fffffff; WCHAR_MIN (-0x7fffffff - 1); __WCHAR_MAX 0x7fffffff; __WCHAR_MIN (-0x7fffffff - 1);
[lp64 ilp32: inttypes stdint stdlib sys/types]
_BITS_STDINT_INTN_H 1;
[lp64 ilp32: inttypes stdint wchar]
_BITS_WCHAR_H 1;
[lp64 ilp32 arm avr: iso646]
and &&; and_eq; bitand &; bitor |; compl ~; not; not_eq; or ||; or_eq; xor; xor_eq;
[lp64 ilp32: limits]
AIO_PRIO_DELTA_MAX 20; BC_BASE_MAX 99; BC_DIM_MAX 2048; BC_SCALE_MAX 99; BC_STRING_MAX 1000; CHARCLASS_NAME_MAX 2048;
COLL_WEIGHTS_MAX 255; DELAYTIMER_MAX 2147483647; EXPR_NEST_MAX 32; HOST_NAME_MAX 64; LINE_MAX 2048; LOGIN_NAME_MAX 256;
MAX_CANON 255; MAX_INPUT 255; MB_LEN_MAX 16; MQ_PRIO_MAX 32768; NAME_MAX 255; NGROUPS_MAX 65536; PATH_MAX 4096;
PIPE_BUF 4096; PTHREAD_DESTRUCTOR_ITERATIONS 4; PTHREAD_KEYS_MAX 1024; PTHREAD_STACK_MIN 16384; RE_DUP_MAX (0x7fff);
RTSIG_MAX 32; SEM_VALUE_MAX (2147483647); TTY_NAME_MAX 32; XATTR_LIST_MAX 65536; XATTR_NAME_MAX 255;
XATTR_SIZE_MAX 65536; _BITS_POSIX1_LIM_H 1; _BITS_POSIX2_LIM_H 1; _LIBC_LIMITS_H_ 1; _POSIX2_BC_BASE_MAX 99;
_POSIX2_BC_DIM_MAX 2048; _POSIX2_BC_SCALE_MAX 99; _POSIX2_BC_STRING_MAX 1000; _POSIX2_CHARCLASS_NAME_MAX 14;
_POSIX2_COLL_WEIGHTS_MAX 2; _POSIX2_EXPR_NEST_MAX 32; _POSIX2_LINE_MAX 2048; _POSIX2_RE_DUP_MAX 255;
_POSIX_AIO_LISTIO_MAX 2; _POSIX_AIO_MAX 1; _POSIX_ARG_MAX 4096; _POSIX_CHILD_MAX 25; _POSIX_CLOCKRES_MIN 20000000;
_POSIX_DELAYTIMER_MAX 32; _POSIX_HOST_NAME_MAX 255; _POSIX_LINK_MAX 8; _POSIX_LOGIN_NAME_MAX 9; _POSIX_MAX_CANON 255;
_POSIX_MAX_INPUT 255; _POSIX_MQ_OPEN_MAX 8; _POSIX_MQ_PRIO_MAX 32; _POSIX_NAME_MAX 14; _POSIX_NGROUPS_MAX 8;
_POSIX_OPEN_MAX 20; _POSIX_PATH_MAX 256; _POSIX_PIPE_BUF 512; _POSIX_RE_DUP_MAX 255; _POSIX_RTSIG_MAX 8;
_POSIX_SEM_NSEMS_MAX 256; _POSIX_SEM_VALUE_MAX 32767; _POSIX_SIGQUEUE_MAX 32; _POSIX_SSIZE_MAX 32767;
_POSIX_STREAM_MAX 8; _POSIX_SYMLINK_MAX 255; _POSIX_SYMLOOP_MAX 8; _POSIX_THREAD_DESTRUCTOR_ITERATIONS 4;
_POSIX_THREAD_KEYS_MAX 128; _POSIX_THREAD_THREADS_MAX 64; _POSIX_TIMER_MAX 32; _POSIX_TTY_NAME_MAX 9;
_POSIX_TZNAME_MAX 6;
[lp64 ilp32 arm avr: limits]
CHAR_BIT 8; LLONG_MAX 0x7fffffffffffffffLL; LLONG_MIN (-0x7fffffffffffffffLL - 1LL); SCHAR_MAX 0x7f;
SCHAR_MIN (-0x7f - 1); SHRT_MAX 0x7fff; SHRT_MIN (-0x7fff - 1); UCHAR_MAX (0x7f * 2 + 1);
ULLONG_MAX (0x7fffffffffffffffLL * 2ULL + 1ULL);
[lp64 ilp32 avr: limits]
CHAR_MAX 0x7f; CHAR_MIN (-0x7f - 1);
[lp64 ilp32 arm: limits]
INT_MAX 0x7fffffff; INT_MIN (-0x7fffffff - 1); UINT_MAX (0x7fffffff * 2U + 1U); USHRT_MAX (0x7fff * 2 + 1);
[lp64: limits]
LONG_MAX 0x7fffffffffffffffL; LONG_MIN (-0x7fffffffffffffffL - 1L); SSIZE_MAX 0x7fffffffffffffffL;
ULONG_MAX (0x7fffffffffffffffL * 2UL + 1UL);
[lp64 ilp32: locale]
LC_ADDRESS 9; LC_ADDRESS_MASK (1 << 9); LC_ALL 6;
LC_ALL_MASK ((1 << 0) | (1 << 1) | (1 << 2) | (1 << 3) | (1 << 4) | (1 << 5) | (1 << 7) | (1 << 8) | (1 << 9) | (1 << 10) | (1 << 11) | (1 << 12) );
LC_COLLATE 3; LC_COLLATE_MASK (1 << 3); LC_CTYPE 0; LC_CTYPE_MASK (1 << 0); LC_IDENTIFICATION 12;
LC_IDENTIFICATION_MASK (1 << 12); LC_MEASUREMENT 11; LC_MEASUREMENT_MASK (1 << 11); LC_MESSAGES 5;
LC_MESSAGES_MASK (1 << 5); LC_MONETARY_MASK (1 << 4); LC_NAME 8; LC_NAME_MASK (1 << 8); LC_NUMERIC 1;
LC_NUMERIC_MASK (1 << 1); LC_PAPER 7; LC_PAPER_MASK (1 << 7); LC_TELEPHONE 10; LC_TELEPHONE_MASK (1 << 10); LC_TIME 2;
LC_TIME_MASK (1 << 2); _BITS_LOCALE_H 1; _LOCALE_H 1; __LC_ADDRESS 9; __LC_ALL 6; __LC_COLLATE 3; __LC_CTYPE 0;
__LC_IDENTIFICATION 12; __LC_MEASUREMENT 11; __LC_MESSAGES 5; __LC_MONETARY 4; __LC_NAME 8; __LC_NUMERIC 1;
__LC_PAPER 7; __LC_TELEPHONE 10; __LC_TIME 2;
[lp64 ilp32 arm: locale]
LC_GLOBAL_LOCALE;
[lp64 ilp32 avr: locale]
LC_MONETARY 4;
[lp64 ilp32: locale malloc memory stddef stdio stdlib string threads time unistd wchar; arm: alloca complex ctype errno locale malloc math memory signal stddef stdio stdlib string strings sys/types tgmath time unistd wchar; avr: alloca assert stddef stdio stdlib string time]
NULL;
[lp64 ilp32: malloc stdio]
BUFSIZ 8192; FILENAME_MAX 4096; FOPEN_MAX 16; L_ctermid 9; L_tmpnam 20; TMP_MAX 238328; _BITS_STDIO_LIM_H 1;
_IO_EOF_SEEN 0x0010; _IO_ERR_SEEN 0x0020; _IO_USER_LOCK 0x8000; _STDIO_H 1; _____fpos64_t_defined 1;
_____fpos_t_defined 1; __struct_FILE_defined 1;
[lp64 ilp32: malloc stdio; arm avr: stdio]
EOF (-1); stderr; stdin; stdout;
[lp64 ilp32: malloc]
M_ARENA_MAX -8; M_ARENA_TEST -7; M_CHECK_ACTION -5; M_PERTURB -6; _MALLOC_H 1;
[lp64 ilp32 arm: malloc]
M_GRAIN 3; M_KEEP 4; M_MMAP_MAX -4; M_MMAP_THRESHOLD -3; M_MXFAST 1; M_NLBLKS 2; M_TOP_PAD -2; M_TRIM_THRESHOLD -1;
[lp64 ilp32: malloc stdio; arm: stdio]
P_tmpdir "/tmp"; _IOFBF 0; _IOLBF 1; _IONBF 2;
[lp64 ilp32: malloc stdio unistd; arm: stdio unistd; avr: stdio]
SEEK_CUR 1; SEEK_END 2; SEEK_SET 0;
[lp64 ilp32: malloc stdio wchar]
__FILE_defined 1; ____FILE_defined 1;
[lp64 ilp32: malloc stdio uchar wchar]
____mbstate_t_defined 1;
[lp64 ilp32: malloc stddef; arm: alloca complex ctype errno locale malloc math memory signal stddef stdio stdlib string strings sys/types tgmath time unistd wchar; avr: alloca stddef]
offsetof;
[lp64 ilp32: math tgmath]
FP_ILOGB0 (-2147483647 - 1); FP_ILOGBNAN (-2147483647 - 1); _BITS_LIBM_SIMD_DECL_STUBS_H 1; _MATH_H 1;
__FP_LOGB0_IS_MIN 1; __FP_LOGBNAN_IS_MIN 1; __MATH_DECLARE_LDOUBLE 1; math_errhandling (1 | 2);
[lp64 ilp32 arm: math tgmath]
FP_INFINITE 1; FP_NAN 0; FP_NORMAL 4; FP_SUBNORMAL 3; FP_ZERO 2; HUGE_VAL; HUGE_VALF; HUGE_VALL; MATH_ERREXCEPT 2;
MATH_ERRNO 1; fpclassify; isfinite; isgreater; isgreaterequal; isinf; isless; islessequal; islessgreater; isnan;
isnormal; isunordered; signbit;
[lp64 ilp32 arm: math tgmath; avr: math]
INFINITY; M_1_PI; M_2_PI; M_2_SQRTPI; M_E; M_LN10; M_LN2; M_LOG10E; M_LOG2E; M_PI; M_PI_2; M_PI_4; M_SQRT1_2; M_SQRT2;
NAN;
[lp64: math tgmath]
__GLIBC_FLT_EVAL_METHOD 0;
[lp64 ilp32: memory]
_MEMORY_H 1;
[lp64 ilp32: memory string strings]
_STRINGS_H 1;
[lp64 ilp32: memory string]
_STRING_H 1;
[lp64 ilp32: setjmp]
_BITS_SETJMP_H 1; _SETJMP_H 1; __jmp_buf_tag_defined 1; setjmp; sigsetjmp;
[lp64 ilp32: signal]
BUS_ADRALN; BUS_ADRERR; BUS_MCEERR_AO; BUS_MCEERR_AR; BUS_OBJERR; CLD_CONTINUED; CLD_DUMPED; CLD_EXITED; CLD_KILLED;
CLD_STOPPED; CLD_TRAPPED; FPE_CONDTRAP; FPE_FLTDIV; FPE_FLTINV; FPE_FLTOVF; FPE_FLTRES; FPE_FLTSUB; FPE_FLTUND;
FPE_FLTUNK; FPE_INTDIV; FPE_INTOVF; FP_XSTATE_MAGIC1 0x46505853U; FP_XSTATE_MAGIC2 0x46505845U; FP_XSTATE_MAGIC2_SIZE;
ILL_BADIADDR; ILL_BADSTK; ILL_COPROC; ILL_ILLADR; ILL_ILLOPC; ILL_ILLOPN; ILL_ILLTRP; ILL_PRVOPC; ILL_PRVREG;
NSIG (64 + 1); POLL_ERR; POLL_HUP; POLL_IN; POLL_MSG; POLL_OUT; POLL_PRI; SA_INTERRUPT 0x20000000; SA_NOCLDWAIT 2;
SA_NODEFER 0x40000000; SA_NOMASK 0x40000000; SA_ONESHOT 0x80000000; SA_ONSTACK 0x08000000; SA_RESETHAND 0x80000000;
SA_RESTART 0x10000000; SA_SIGINFO 4; SA_STACK 0x08000000; SEGV_ACCADI; SEGV_ACCERR; SEGV_ADIDERR; SEGV_ADIPERR;
SEGV_BNDERR; SEGV_MAPERR; SEGV_MTEAERR; SEGV_MTESERR; SEGV_PKUERR; SIGBUS 7; SIGCHLD 17; SIGCLD 17; SIGCONT 18;
SIGEV_NONE; SIGEV_SIGNAL; SIGEV_THREAD; SIGEV_THREAD_ID; SIGIO 29; SIGPOLL 29; SIGPWR 30; SIGRTMAX; SIGRTMIN;
SIGSTKFLT 16; SIGSTOP 19; SIGSYS 31; SIGTSTP 20; SIGURG 23; SIGUSR1 10; SIGUSR2 12; SIG_BLOCK 0; SIG_SETMASK 2;
SIG_UNBLOCK 1; SI_ASYNCIO; SI_ASYNCNL; SI_DETHREAD; SI_KERNEL; SI_MESGQ; SI_QUEUE; SI_SIGIO; SI_TIMER; SI_TKILL;
SI_USER; SS_DISABLE; SS_ONSTACK; _BITS_SIGACTION_H 1; _BITS_SIGCONTEXT_H 1; _BITS_SIGEVENT_CONSTS_H 1;
_BITS_SIGINFO_ARCH_H 1; _BITS_SIGINFO_CONSTS_H 1; _BITS_SIGNUM_ARCH_H 1; _BITS_SIGNUM_GENERIC_H 1; _BITS_SIGSTACK_H 1;
_BITS_SIGTHREAD_H 1; _BITS_SS_FLAGS_H 1; _NSIG (64 + 1); _SYS_UCONTEXT_H 1; __SIGEV_MAX_SIZE 64; __SIGRTMAX 64;
__SIGRTMIN 32; __SI_ASYNCIO_AFTER_SIGIO 1; __SI_BAND_TYPE long int; __SI_ERRNO_THEN_CODE 1; __SI_HAVE_SIGSYS 1;
__SI_MAX_SIZE 128; __sig_atomic_t_defined 1; __sigevent_t_defined 1; __siginfo_t_defined 1; __sigstack_defined 1;
__stack_t_defined 1; sa_handler; sa_sigaction; si_addr; si_addr_lsb; si_arch; si_band; si_call_addr; si_fd; si_int;
si_lower; si_overrun; si_pid; si_pkey; si_ptr; si_status; si_stime; si_syscall; si_timerid; si_uid; si_upper; si_utime;
si_value; sigev_notify_attributes; sigev_notify_function; sigmask;
[lp64 ilp32 arm: signal]
MINSIGSTKSZ 2048; SA_NOCLDSTOP 1; SIGABRT 6; SIGALRM 14; SIGFPE 8; SIGHUP 1; SIGILL 4; SIGINT 2; SIGIOT 6; SIGKILL 9;
SIGPIPE 13; SIGPROF 27; SIGQUIT 3; SIGSEGV 11; SIGSTKSZ 8192; SIGTERM 15; SIGTRAP 5; SIGTTIN 21; SIGTTOU 22;
SIGVTALRM 26; SIGWINCH 28; SIGXCPU 24; SIGXFSZ 25;
[lp64: signal]
NGREG 23; __NGREG 23;
[lp64 ilp32 arm avr: signal]
SIG_DFL; SIG_ERR; SIG_IGN;
[lp64 ilp32: signal stdlib sys/types threads]
_BITS_PTHREADTYPES_ARCH_H 1; _THREAD_MUTEX_INTERNAL_H 1; _THREAD_SHARED_TYPES_H 1; __SIZEOF_PTHREAD_BARRIERATTR_T 4;
__SIZEOF_PTHREAD_CONDATTR_T 4; __SIZEOF_PTHREAD_COND_T 48; __SIZEOF_PTHREAD_MUTEXATTR_T 4;
__SIZEOF_PTHREAD_RWLOCKATTR_T 8;
[lp64 ilp32: signal stdlib sys/types]
_BITS_PTHREADTYPES_COMMON_H 1; __have_pthread_attr_t 1; __sigset_t_defined 1;
[lp64 ilp32: signal stdlib sys/types threads time]
_STRUCT_TIMESPEC 1; __time_t_defined 1;
[lp64: signal stdlib sys/types threads]
__PTHREAD_MUTEX_HAVE_PREV 1; __SIZEOF_PTHREAD_ATTR_T 56; __SIZEOF_PTHREAD_BARRIER_T 32; __SIZEOF_PTHREAD_MUTEX_T 40;
__SIZEOF_PTHREAD_RWLOCK_T 56;
[lp64 ilp32 arm avr: stdalign]
__alignas_is_defined 1; __alignof_is_defined 1; alignas; alignof;
[lp64 ilp32 arm: stdarg; avr: stdarg stdio]
va_arg; va_copy; va_end; va_start;
[lp64 ilp32 arm: stdatomic]
ATOMIC_BOOL_LOCK_FREE 2; ATOMIC_CHAR16_T_LOCK_FREE 2; ATOMIC_CHAR32_T_LOCK_FREE 2; ATOMIC_CHAR_LOCK_FREE 2;
ATOMIC_INT_LOCK_FREE 2; ATOMIC_LONG_LOCK_FREE 2; ATOMIC_POINTER_LOCK_FREE 2; ATOMIC_SHORT_LOCK_FREE 2;
ATOMIC_WCHAR_T_LOCK_FREE 2;
[lp64 ilp32 arm avr: stdatomic]
ATOMIC_FLAG_INIT; ATOMIC_VAR_INIT; atomic_compare_exchange_strong; atomic_compare_exchange_strong_explicit;
atomic_compare_exchange_weak; atomic_compare_exchange_weak_explicit; atomic_exchange; atomic_exchange_explicit;
atomic_fetch_add; atomic_fetch_add_explicit; atomic_fetch_and; atomic_fetch_and_explicit; atomic_fetch_or;
atomic_fetch_or_explicit; atomic_fetch_sub; atomic_fetch_sub_explicit; atomic_fetch_xor; atomic_fetch_xor_explicit;
atomic_flag_clear; atomic_flag_clear_explicit; atomic_flag_test_and_set; atomic_flag_test_and_set_explicit;
atomic_init; atomic_is_lock_free; atomic_load; atomic_load_explicit; atomic_signal_fence; atomic_store;
atomic_store_explicit; atomic_thread_fence; kill_dependency;
[lp64 ilp32: stdatomic]
ATOMIC_LLONG_LOCK_FREE 2;
[lp64 ilp32 arm avr: stdbool]
__bool_true_false_are_defined 1; bool; false 0; true 1;
[lp64 ilp32 arm: stdlib; avr: assert stdlib time]
EXIT_FAILURE 1; EXIT_SUCCESS 0;
[lp64 ilp32: stdlib sys/types; arm: signal stdio sys/types time unistd]
FD_CLR; FD_ISSET; FD_SET; FD_ZERO; NFDBITS; __BIT_TYPES_DEFINED__ 1;
[lp64 ilp32: stdlib sys/types]
FD_SETSIZE 1024; _SYS_SELECT_H 1; _SYS_TYPES_H 1; __timeval_defined 1;
[lp64 ilp32 arm: stdlib]
MB_CUR_MAX;
[lp64 ilp32: stdlib]
RAND_MAX 2147483647; WCONTINUED 8; WEXITED 4; WEXITSTATUS; WIFCONTINUED; WIFEXITED; WIFSIGNALED; WIFSTOPPED; WNOHANG 1;
WNOWAIT 0x01000000; WSTOPPED 2; WSTOPSIG; WTERMSIG; WUNTRACED 2; _STDLIB_H 1; __WALL 0x40000000; __WCLONE 0x80000000;
__WCOREFLAG 0x80; __WNOTHREAD 0x20000000; __W_CONTINUED 0xffff; __ldiv_t_defined 1; __lldiv_t_defined 1;
[lp64 ilp32: stdlib sys/types threads time]
__clock_t_defined 1; __clockid_t_defined 1; __timer_t_defined 1;
[lp64 ilp32 arm avr: stdnoreturn]
noreturn;
[lp64 ilp32: tgmath]
_TGMATH_H 1; scalb;
[lp64 ilp32 arm: tgmath]
acos; acosh; asin; asinh; atan; atan2; atanh; carg; cbrt; ceil; cimag; conj; copysign; cos; cosh; cproj; creal; erf;
erfc; exp; exp2; expm1; fabs; fdim; floor; fma; fmax; fmin; fmod; frexp; hypot; ilogb; ldexp; lgamma; llrint; llround;
log; log10; log1p; logb; lrint; lround; nearbyint; nextafter; nexttoward; pow; remainder; remquo; rint; round; scalbln;
scalbn; sin; sinh; sqrt; tan; tanh; tgamma; trunc;
[lp64 ilp32: tgmath; arm: math tgmath]
log2;
[lp64 ilp32: threads time; avr: time]
CLOCKS_PER_SEC;
[lp64 ilp32: threads time]
CLOCK_BOOTTIME 7; CLOCK_BOOTTIME_ALARM 9; CLOCK_MONOTONIC 1; CLOCK_MONOTONIC_COARSE 6; CLOCK_MONOTONIC_RAW 4;
CLOCK_PROCESS_CPUTIME_ID 2; CLOCK_REALTIME 0; CLOCK_REALTIME_ALARM 8; CLOCK_REALTIME_COARSE 5; CLOCK_TAI 11;
CLOCK_THREAD_CPUTIME_ID 3; TIMER_ABSTIME 1; TIME_UTC 1; _BITS_TIME_H 1; _TIME_H 1; __itimerspec_defined 1;
__struct_tm_defined 1;
[lp64 ilp32: threads]
ONCE_FLAG_INIT; TSS_DTOR_ITERATIONS 4; _THREADS_H 1; thread_local;
[lp64 ilp32: uchar]
_UCHAR_H 1;
[lp64 ilp32: uchar wchar]
__mbstate_t_defined 1;
[lp64 ilp32 arm: unistd]
F_LOCK 1; F_OK 0; F_TEST 3; F_TLOCK 2; F_ULOCK 0; R_OK 4; STDERR_FILENO 2; STDIN_FILENO 0; STDOUT_FILENO 1; W_OK 2;
X_OK 1;
[lp64 ilp32: unistd]
L_INCR 1; L_SET 0; L_XTND 2; _BITS_POSIX_OPT_H 1; _GETOPT_CORE_H 1; _GETOPT_POSIX_H 1; _LFS64_ASYNCHRONOUS_IO 1;
_LFS64_LARGEFILE 1; _LFS64_STDIO 1; _LFS_ASYNCHRONOUS_IO 1; _LFS_LARGEFILE 1; _POSIX2_CHAR_TERM 200809L;
_POSIX2_C_BIND 200809L; _POSIX2_C_DEV 200809L; _POSIX2_C_VERSION 200809L; _POSIX2_LOCALEDEF 200809L;
_POSIX2_SW_DEV 200809L; _POSIX2_VERSION 200809L; _POSIX_ADVISORY_INFO 200809L; _POSIX_ASYNCHRONOUS_IO 200809L;
_POSIX_ASYNC_IO 1; _POSIX_BARRIERS 200809L; _POSIX_CHOWN_RESTRICTED 0; _POSIX_CLOCK_SELECTION 200809L;
_POSIX_CPUTIME 0; _POSIX_FSYNC 200809L; _POSIX_IPV6 200809L; _POSIX_JOB_CONTROL 1; _POSIX_MAPPED_FILES 200809L;
_POSIX_MEMLOCK 200809L; _POSIX_MEMLOCK_RANGE 200809L; _POSIX_MEMORY_PROTECTION 200809L; _POSIX_MESSAGE_PASSING 200809L;
_POSIX_MONOTONIC_CLOCK 0; _POSIX_NO_TRUNC 1; _POSIX_PRIORITIZED_IO 200809L; _POSIX_PRIORITY_SCHEDULING 200809L;
_POSIX_RAW_SOCKETS 200809L; _POSIX_READER_WRITER_LOCKS 200809L; _POSIX_REALTIME_SIGNALS 200809L;
_POSIX_REENTRANT_FUNCTIONS 1; _POSIX_REGEXP 1; _POSIX_SAVED_IDS 1; _POSIX_SEMAPHORES 200809L;
_POSIX_SHARED_MEMORY_OBJECTS 200809L; _POSIX_SHELL 1; _POSIX_SPAWN 200809L; _POSIX_SPIN_LOCKS 200809L;
_POSIX_SPORADIC_SERVER -1; _POSIX_SYNCHRONIZED_IO 200809L; _POSIX_THREADS 200809L;
_POSIX_THREAD_ATTR_STACKADDR 200809L; _POSIX_THREAD_ATTR_STACKSIZE 200809L; _POSIX_THREAD_CPUTIME 0;
_POSIX_THREAD_PRIORITY_SCHEDULING 200809L; _POSIX_THREAD_PRIO_INHERIT 200809L; _POSIX_THREAD_PRIO_PROTECT 200809L;
_POSIX_THREAD_PROCESS_SHARED 200809L; _POSIX_THREAD_ROBUST_PRIO_INHERIT 200809L; _POSIX_THREAD_ROBUST_PRIO_PROTECT -1;
_POSIX_THREAD_SAFE_FUNCTIONS 200809L; _POSIX_THREAD_SPORADIC_SERVER -1; _POSIX_TIMEOUTS 200809L; _POSIX_TIMERS 200809L;
_POSIX_TRACE -1; _POSIX_TRACE_EVENT_FILTER -1; _POSIX_TRACE_INHERIT -1; _POSIX_TRACE_LOG -1;
_POSIX_TYPED_MEMORY_OBJECTS -1; _POSIX_VERSION 200809L; _UNISTD_H 1; _XOPEN_ENH_I18N 1; _XOPEN_LEGACY 1;
_XOPEN_REALTIME 1; _XOPEN_REALTIME_THREADS 1; _XOPEN_SHM 1; _XOPEN_UNIX 1; _XOPEN_VERSION 700; _XOPEN_XCU_VERSION 4;
_XOPEN_XPG2 1; _XOPEN_XPG3 1; _XOPEN_XPG4 1; __ILP32_OFF32_CFLAGS "-m32"; __ILP32_OFF32_LDFLAGS "-m32";
__ILP32_OFFBIG_CFLAGS "-m32 -D_LARGEFILE_SOURCE -D_FILE_OFFSET_BITS=64"; __ILP32_OFFBIG_LDFLAGS "-m32";
__LP64_OFF64_CFLAGS "-m64"; __LP64_OFF64_LDFLAGS "-m64"; __POSIX2_THIS_VERSION 200809L;
[lp64: unistd]
_POSIX_V6_LP64_OFF64 1; _POSIX_V6_LPBIG_OFFBIG -1; _POSIX_V7_LP64_OFF64 1; _POSIX_V7_LPBIG_OFFBIG -1;
_XBS5_LP64_OFF64 1; _XBS5_LPBIG_OFFBIG -1;
[lp64 ilp32: wchar wctype]
WEOF (0xffffffffu); _WINT_T 1; __wint_t_defined 1;
[lp64 ilp32: wchar]
_WCHAR_H 1;
[lp64 ilp32: wctype]
_BITS_WCTYPE_WCHAR_H 1; _WCTYPE_H 1;
[ilp32: (compiler)]
_ILP32 1; __FLT_EVAL_METHOD_TS_18661_3__ 2; __FLT_EVAL_METHOD__ 2; __ILP32__ 1; __SIZEOF_LONG_DOUBLE__ 12;
__WCHAR_MAX__ 0x7fffffffL; __WCHAR_TYPE__ long int;
[ilp32 arm avr: (compiler)]
__INT64_C(c) c ## LL; __INT64_MAX__ 0x7fffffffffffffffLL; __INT64_TYPE__ long long int; __INTMAX_C(c) c ## LL;
__INTMAX_MAX__ 0x7fffffffffffffffLL; __INTMAX_TYPE__ long long int; __INTPTR_TYPE__ int; __INT_FAST16_TYPE__ int;
__INT_FAST64_MAX__ 0x7fffffffffffffffLL; __INT_FAST64_TYPE__ long long int; __INT_LEAST64_MAX__ 0x7fffffffffffffffLL;
__INT_LEAST64_TYPE__ long long int; __LONG_MAX__ 0x7fffffffL; __PTRDIFF_TYPE__ int; __SIZEOF_LONG__ 4;
__SIZE_TYPE__ unsigned int; __UINT64_C(c) c ## ULL; __UINT64_MAX__ 0xffffffffffffffffULL;
__UINT64_TYPE__ long long unsigned int; __UINTMAX_C(c) c ## ULL; __UINTMAX_MAX__ 0xffffffffffffffffULL;
__UINTMAX_TYPE__ long long unsigned int; __UINTPTR_TYPE__ unsigned int; __UINT_FAST16_TYPE__ unsigned int;
__UINT_FAST64_MAX__ 0xffffffffffffffffULL; __UINT_FAST64_TYPE__ long long unsigned int;
__UINT_LEAST64_MAX__ 0xffffffffffffffffULL; __UINT_LEAST64_TYPE__ long long unsigned int;
[ilp32 arm: (compiler)]
__INTPTR_MAX__ 0x7fffffff; __INTPTR_WIDTH__ 32; __INT_FAST16_MAX__ 0x7fffffff; __INT_FAST16_WIDTH__ 32;
__INT_FAST32_MAX__ 0x7fffffff; __INT_FAST32_TYPE__ int; __INT_FAST32_WIDTH__ 32; __LONG_WIDTH__ 32;
__PTRDIFF_MAX__ 0x7fffffff; __PTRDIFF_WIDTH__ 32; __SIZEOF_POINTER__ 4; __SIZEOF_PTRDIFF_T__ 4; __SIZEOF_SIZE_T__ 4;
__SIZE_MAX__ 0xffffffffU; __SIZE_WIDTH__ 32; __UINTPTR_MAX__ 0xffffffffU; __UINT_FAST16_MAX__ 0xffffffffU;
__UINT_FAST32_MAX__ 0xffffffffU; __UINT_FAST32_TYPE__ unsigned int;
[ilp32: (withheld)]
__LAHF_SAHF__; __code_model_32__; __i386; __i386__; __i686; __i686__; __pentiumpro; __pentiumpro__; i386;
[ilp32: alloca assert byteswap complex ctype endian errno fenv inttypes limits locale malloc math memory setjmp signal stdint stdio stdlib string strings sys/types tgmath threads time uchar unistd wchar wctype]
__TIMESIZE 32; __WORDSIZE 32; __WORDSIZE32_PTRDIFF_LONG 0; __WORDSIZE32_SIZE_ULONG 0;
[ilp32: byteswap ctype endian inttypes malloc math signal stdint stdio stdlib sys/types tgmath threads time uchar unistd wctype]
__FSWORD_T_TYPE int; __KERNEL_OLD_TIMEVAL_MATCHES_TIMEVAL64 0; __NLINK_T_TYPE unsigned int;
__RLIM_T_MATCHES_RLIM64_T 0; __SLONG32_TYPE long int; __SSIZE_T_TYPE int; __STATFS_MATCHES_STATFS64 0;
__SWORD_TYPE int; __ULONG32_TYPE unsigned long int; __UWORD_TYPE unsigned int;
[ilp32: float]
FLT_EVAL_METHOD 2;
[ilp32: inttypes stdint]
INT64_MAX (9223372036854775807LL); INT64_MIN (-9223372036854775807LL -1); INTMAX_MAX (9223372036854775807LL);
INTMAX_MIN (-9223372036854775807LL -1); INTPTR_MAX (2147483647); INTPTR_MIN (-2147483647-1);
INT_FAST16_MAX (2147483647); INT_FAST16_MIN (-2147483647-1); INT_FAST32_MAX (2147483647);
INT_FAST32_MIN (-2147483647-1); INT_FAST64_MAX (9223372036854775807LL); INT_FAST64_MIN (-9223372036854775807LL -1);
INT_LEAST64_MAX (9223372036854775807LL); INT_LEAST64_MIN (-9223372036854775807LL -1); PTRDIFF_MAX (2147483647);
PTRDIFF_MIN (-2147483647-1); SIZE_MAX (4294967295U); UINT64_MAX (18446744073709551615ULL);
UINTMAX_MAX (18446744073709551615ULL); UINTPTR_MAX (4294967295U); UINT_FAST16_MAX (4294967295U);
UINT_FAST32_MAX (4294967295U); UINT_FAST64_MAX (18446744073709551615ULL); UINT_LEAST64_MAX (18446744073709551615ULL);
[ilp32: inttypes]
PRIX64 "ll" "X"; PRIXFAST64 "ll" "X"; PRIXLEAST64 "ll" "X"; PRIXMAX "ll" "X"; PRId64 "ll" "d"; PRIdFAST64 "ll" "d";
PRIdLEAST64 "ll" "d"; PRIdMAX "ll" "d"; PRIi64 "ll" "i"; PRIiFAST64 "ll" "i"; PRIiLEAST64 "ll" "i"; PRIiMAX "ll" "i";
PRIo64 "ll" "o"; PRIoFAST64 "ll" "o"; PRIoLEAST64 "ll" "o"; PRIoMAX "ll" "o"; PRIu64 "ll" "u"; PRIuFAST64 "ll" "u";
PRIuLEAST64 "ll" "u"; PRIuMAX "ll" "u"; PRIx64 "ll" "x"; PRIxFAST64 "ll" "x"; PRIxLEAST64 "ll" "x"; PRIxMAX "ll" "x";
SCNd64 "ll" "d"; SCNdFAST64 "ll" "d"; SCNdLEAST64 "ll" "d"; SCNdMAX "ll" "d"; SCNi64 "ll" "i"; SCNiFAST64 "ll" "i";
SCNiLEAST64 "ll" "i"; SCNiMAX "ll" "i"; SCNo64 "ll" "o"; SCNoFAST64 "ll" "o"; SCNoLEAST64 "ll" "o"; SCNoMAX "ll" "o";
SCNu64 "ll" "u"; SCNuFAST64 "ll" "u"; SCNuLEAST64 "ll" "u"; SCNuMAX "ll" "u"; SCNx64 "ll" "x"; SCNxFAST64 "ll" "x";
SCNxLEAST64 "ll" "x"; SCNxMAX "ll" "x"; __PRI64_PREFIX "ll";
[ilp32 arm: inttypes; avr: inttypes stdio time]
PRIXFAST16 "X"; PRIXPTR "X"; PRIdFAST16 "d"; PRIdPTR "d"; PRIiFAST16 "i"; PRIiPTR "i"; PRIoFAST16 "o"; PRIoPTR "o";
PRIuFAST16 "u"; PRIuPTR "u"; PRIxFAST16 "x"; PRIxPTR "x"; SCNdFAST16 "d"; SCNdPTR "d"; SCNiFAST16 "i"; SCNiPTR "i";
SCNoFAST16 "o"; SCNoPTR "o"; SCNuFAST16 "u"; SCNuPTR "u"; SCNxFAST16 "x"; SCNxPTR "x";
[ilp32 arm: inttypes]
PRIXFAST32 "X"; PRIdFAST32 "d"; PRIiFAST32 "i"; PRIoFAST32 "o"; PRIuFAST32 "u"; PRIxFAST32 "x"; SCNdFAST32 "d";
SCNiFAST32 "i"; SCNoFAST32 "o"; SCNuFAST32 "u"; SCNxFAST32 "x";
[ilp32: inttypes stdint wchar]
WCHAR_MAX 0x7fffffffL; WCHAR_MIN (-0x7fffffffL - 1); __WCHAR_MAX 0x7fffffffL; __WCHAR_MIN (-0x7fffffffL - 1);
[ilp32 arm avr: limits]
LONG_MAX 0x7fffffffL; LONG_MIN (-0x7fffffffL - 1L); ULONG_MAX (0x7fffffffL * 2UL + 1UL);
[ilp32: limits]
SSIZE_MAX 0x7fffffff;
[ilp32: math tgmath]
__GLIBC_FLT_EVAL_METHOD 2;
[ilp32: signal]
NGREG 19; X86_FXSR_MAGIC 0x0000; __NGREG 19; sigcontext_struct;
[ilp32: signal stdlib sys/types threads]
__PTHREAD_MUTEX_HAVE_PREV 0; __SIZEOF_PTHREAD_ATTR_T 36; __SIZEOF_PTHREAD_BARRIER_T 20; __SIZEOF_PTHREAD_MUTEX_T 24;
__SIZEOF_PTHREAD_RWLOCK_T 32;
[ilp32: unistd]
_POSIX_V6_ILP32_OFF32 1; _POSIX_V6_ILP32_OFFBIG 1; _POSIX_V7_ILP32_OFF32 1; _POSIX_V7_ILP32_OFFBIG 1;
_XBS5_ILP32_OFF32 1; _XBS5_ILP32_OFFBIG 1;
[arm: (withheld)]
__APCS_32__; __ARMEL__; __ARM_32BIT_STATE; __ARM_ARCH; __ARM_ARCH_7EM__; __ARM_ARCH_EXT_IDIV__; __ARM_ARCH_ISA_THUMB;
__ARM_ARCH_PROFILE; __ARM_ASM_SYNTAX_UNIFIED__; __ARM_EABI__; __ARM_FEATURE_CLZ; __ARM_FEATURE_COPROC;
__ARM_FEATURE_DSP; __ARM_FEATURE_IDIV; __ARM_FEATURE_LDREX; __ARM_FEATURE_QBIT; __ARM_FEATURE_SAT;
__ARM_FEATURE_SIMD32; __ARM_FEATURE_UNALIGNED; __ARM_PCS; __ARM_SIZEOF_MINIMAL_ENUM; __ARM_SIZEOF_WCHAR_T;
__GXX_TYPEINFO_EQUALITY_INLINE; __SOFTFP__; __THUMBEL__; __THUMB_INTERWORK__; __USES_INITFINI__; __VFP_FP__; __arm__;
__thumb2__; __thumb__;
[arm: (compiler)]
__BIGGEST_ALIGNMENT__ 8; __CHAR_UNSIGNED__ 1; __DECIMAL_DIG__ 17; __GNUC_PATCHLEVEL__ 1; __INT_FAST8_MAX__ 0x7fffffff;
__INT_FAST8_TYPE__ int; __INT_FAST8_WIDTH__ 32; __LDBL_DECIMAL_DIG__ 17; __LDBL_DIG__ 15; __LDBL_MANT_DIG__ 53;
__LDBL_MAX_10_EXP__ 308; __LDBL_MAX_EXP__ 1024; __LDBL_MIN_10_EXP__ (-307); __LDBL_MIN_EXP__ (-1021);
__SIZEOF_LONG_DOUBLE__ 8; __UINT_FAST8_MAX__ 0xffffffffU; __UINT_FAST8_TYPE__ unsigned int;
__VERSION__ "12.2.1 20221205"; __WCHAR_MAX__ 0xffffffffU; __WCHAR_MIN__ 0U; __WCHAR_TYPE__ unsigned int;
[arm avr: (compiler)]
__CHAR32_TYPE__ long unsigned int; __GCC_ATOMIC_LLONG_LOCK_FREE 1; __INT32_C(c) c ## L; __INT32_MAX__ 0x7fffffffL;
__INT32_TYPE__ long int; __INT_LEAST32_MAX__ 0x7fffffffL; __INT_LEAST32_TYPE__ long int; __UINT32_C(c) c ## UL;
__UINT32_MAX__ 0xffffffffUL; __UINT32_TYPE__ long unsigned int; __UINT_LEAST32_MAX__ 0xffffffffUL;
__UINT_LEAST32_TYPE__ long unsigned int;
[arm avr: __has_attribute]
cdecl 0;
[arm: __has_attribute]
long_call 1;
[arm: alloca assert ctype errno inttypes locale malloc math memory setjmp signal stdio stdlib string strings sys/types tgmath time unistd wchar wctype]
HAVE_INITFINI_ARRAY 1; _ATEXIT_DYNAMIC_ALLOC 1; _FSEEK_OPTIMIZATION 1; _FVWRITE_IN_STREAMIO 1;
_HAVE_CC_INHIBIT_LOOP_TO_LIBCALL 1; _HAVE_LONG_DOUBLE 1; _LDBL_EQ_DBL 1; _MB_LEN_MAX 1; _POINTER_INT long;
_READ_WRITE_BUFSIZE_TYPE int; _READ_WRITE_RETURN_TYPE int; _REENT_CHECK_VERIFY 1; _UNBUF_STREAM_OPT 1;
_WANT_IO_LONG_LONG 1; _WANT_REGISTER_FINI 1; _WIDE_ORIENT 1; __NEWLIB_H__ 1; __OBSOLETE_MATH 1;
__OBSOLETE_MATH_DEFAULT 1; __RAND_MAX 0x7fffffff;
[arm: alloca errno malloc math memory stdio stdlib string tgmath time wchar]
_ATEXIT_SIZE 32; _NULL 0; _N_LISTS 30; _RAND48_ADD (0x000b); _RAND48_MULT_0 (0xe66d); _RAND48_MULT_1 (0xdeec);
_RAND48_MULT_2 (0x0005); _RAND48_SEED_0 (0x330e); _RAND48_SEED_1 (0xabcd); _RAND48_SEED_2 (0x1234);
_REENT_ASCTIME_SIZE 26; _REENT_EMERGENCY_SIZE 25; _REENT_SIGNAL_SIZE 24; __Long long;
[arm: alloca errno malloc math memory signal stdio stdlib string strings sys/types tgmath time unistd wchar wctype]
_CLOCKID_T_ unsigned long; _CLOCK_T_ unsigned long; _TIMER_T_ unsigned long;
[arm: alloca assert complex ctype errno inttypes locale malloc math memory setjmp signal stdio stdlib string strings sys/types tgmath time unistd wchar wctype]
_NEWLIB_VERSION "3.3.0"; _NEWLIB_VERSION_H__ 1; __ATFILE_VISIBLE 1; __BSD_VISIBLE 1; __GNU_VISIBLE 0;
__ISO_C_VISIBLE 2011; __LARGEFILE_VISIBLE 0; __MISC_VISIBLE 1; __NEWLIB_MINOR__ 3; __NEWLIB_PATCHLEVEL__ 0;
__NEWLIB__ 3; __POSIX_VISIBLE 200809; __SSP_FORTIFY_LEVEL 0; __SVID_VISIBLE 1; __XSI_VISIBLE 0;
[arm: alloca complex ctype errno locale malloc math memory signal stdio stdlib string strings sys/types tgmath time unistd wchar wctype]
___int16_t_defined 1; ___int32_t_defined 1; ___int64_t_defined 1; ___int8_t_defined 1; ___int_least16_t_defined 1;
___int_least32_t_defined 1; ___int_least64_t_defined 1; ___int_least8_t_defined 1; __have_long32 1;
__have_longlong64 1;
[arm: complex ctype locale math memory signal stdio stdlib string strings sys/types tgmath time unistd wchar]
__CC_SUPPORTS_DYNAMIC_ARRAY_INIT 1; __CC_SUPPORTS_INLINE 1; __CC_SUPPORTS_VARADIC_XXX 1; __CC_SUPPORTS_WARNING 1;
__CC_SUPPORTS___FUNC__ 1; __CC_SUPPORTS___INLINE 1; __CC_SUPPORTS___INLINE__ 1; __GNUCLIKE_ASM 3;
__GNUCLIKE_BUILTIN_CONSTANT_P 1; __GNUCLIKE_BUILTIN_MEMCPY 1; __GNUCLIKE_BUILTIN_NEXT_ARG 1;
__GNUCLIKE_BUILTIN_STDARG 1; __GNUCLIKE_BUILTIN_VAALIST 1; __GNUCLIKE_BUILTIN_VARARGS 1;
__GNUCLIKE_CTOR_SECTION_HANDLING 1; __GNUCLIKE___OFFSETOF 1; __GNUCLIKE___SECTION 1; __GNUCLIKE___TYPEOF 1;
__GNUC_VA_LIST_COMPATIBILITY 1;
[arm: ctype]
_B 0200; _C 040; _L 02; _N 04; _P 020; _S 010; _U 01; _X 0100; tolower; toupper;
[arm: errno]
EADDRINUSE 112; EADDRNOTAVAIL 125; EAFNOSUPPORT 106; EALREADY 120; EBADMSG 77; ECANCELED 140; ECONNABORTED 113;
EDEADLK 45; EDESTADDRREQ 121; EDQUOT 132; EFTYPE 79; EHOSTDOWN 117; EHOSTUNREACH 118; EIDRM 36; EILSEQ 138;
EINPROGRESS 119; EISCONN 127; ELOOP 92; EMSGSIZE 122; EMULTIHOP 74; ENAMETOOLONG 91; ENETDOWN 115; ENETRESET 126;
ENETUNREACH 114; ENOLCK 46; ENOMSG 35; ENOPROTOOPT 109; ENOSYS 88; ENOTCONN 128; ENOTEMPTY 90; ENOTRECOVERABLE 141;
ENOTSOCK 108; ENOTSUP 134; EOVERFLOW 139; EOWNERDEAD 142; EPROTONOSUPPORT 123; EPROTOTYPE 107; ESTALE 133;
ETIMEDOUT 116; ETOOMANYREFS 129; __ELASTERROR 2000; __error_t_defined 1;
[arm: fenv]
FE_ALL_EXCEPT 0;
[arm: float]
DECIMAL_DIG 17; LDBL_DECIMAL_DIG 17; LDBL_DIG 15; LDBL_MANT_DIG 53; LDBL_MAX_10_EXP 308; LDBL_MAX_EXP 1024;
LDBL_MIN_10_EXP (-307); LDBL_MIN_EXP (-1021);
[arm: inttypes stdint; avr: inttypes stdint stdio time]
INT16_MAX 0x7fff; INT16_MIN (-0x7fff - 1); INT32_MAX 0x7fffffffL; INT64_MAX 0x7fffffffffffffffLL; INT8_MAX 0x7f;
INT8_MIN (-0x7f - 1); INTMAX_MAX 0x7fffffffffffffffLL; INT_FAST64_MAX 0x7fffffffffffffffLL; INT_LEAST16_MAX 0x7fff;
INT_LEAST16_MIN (-0x7fff - 1); INT_LEAST32_MAX 0x7fffffffL; INT_LEAST64_MAX 0x7fffffffffffffffLL; INT_LEAST8_MAX 0x7f;
INT_LEAST8_MIN (-0x7f - 1);
[arm: inttypes stdint]
INT32_MIN (-0x7fffffffL - 1); INT64_MIN (-0x7fffffffffffffffLL - 1); INTMAX_MIN (-0x7fffffffffffffffLL - 1);
INTPTR_MAX 0x7fffffff; INTPTR_MIN (-0x7fffffff - 1); INT_FAST16_MAX 0x7fffffff; INT_FAST16_MIN (-0x7fffffff - 1);
INT_FAST32_MAX 0x7fffffff; INT_FAST32_MIN (-0x7fffffff - 1); INT_FAST64_MIN (-0x7fffffffffffffffLL - 1);
INT_FAST8_MAX 0x7fffffff; INT_FAST8_MIN (-0x7fffffff - 1); INT_LEAST32_MIN (-0x7fffffffL - 1);
INT_LEAST64_MIN (-0x7fffffffffffffffLL - 1); PTRDIFF_MAX 0x7fffffff; PTRDIFF_MIN (-0x7fffffff - 1);
SIG_ATOMIC_MAX 0x7fffffff; SIG_ATOMIC_MIN (-0x7fffffff - 1); SIZE_MAX 0xffffffffU; UINT16_MAX 0xffff;
UINT32_MAX 0xffffffffUL; UINT64_MAX 0xffffffffffffffffULL; UINT8_MAX 0xff; UINTMAX_MAX 0xffffffffffffffffULL;
UINTPTR_MAX 0xffffffffU; UINT_FAST16_MAX 0xffffffffU; UINT_FAST32_MAX 0xffffffffU;
UINT_FAST64_MAX 0xffffffffffffffffULL; UINT_FAST8_MAX 0xffffffffU; UINT_LEAST16_MAX 0xffff;
UINT_LEAST32_MAX 0xffffffffUL; UINT_LEAST64_MAX 0xffffffffffffffffULL; UINT_LEAST8_MAX 0xff; WINT_MAX 0xffffffffU;
WINT_MIN 0U;
[arm: inttypes]
PRIX16 "h" "X"; PRIX32 "l" "X"; PRIX8 "hh" "X"; PRIXLEAST16 "h" "X"; PRIXLEAST32 "l" "X"; PRIXLEAST8 "hh" "X";
PRIXMAX "X"; PRId16 "h" "d"; PRId32 "l" "d"; PRId8 "hh" "d"; PRIdLEAST16 "h" "d"; PRIdLEAST32 "l" "d";
PRIdLEAST8 "hh" "d"; PRIdMAX "d"; PRIi16 "h" "i"; PRIi32 "l" "i"; PRIi8 "hh" "i"; PRIiLEAST16 "h" "i";
PRIiLEAST32 "l" "i"; PRIiLEAST8 "hh" "i"; PRIiMAX "i"; PRIo16 "h" "o"; PRIo32 "l" "o"; PRIo8 "hh" "o";
PRIoLEAST16 "h" "o"; PRIoLEAST32 "l" "o"; PRIoLEAST8 "hh" "o"; PRIoMAX "o"; PRIu16 "h" "u"; PRIu32 "l" "u";
PRIu8 "hh" "u"; PRIuLEAST16 "h" "u"; PRIuLEAST32 "l" "u"; PRIuLEAST8 "hh" "u"; PRIuMAX "u"; PRIx16 "h" "x";
PRIx32 "l" "x"; PRIx8 "hh" "x"; PRIxLEAST16 "h" "x"; PRIxLEAST32 "l" "x"; PRIxLEAST8 "hh" "x"; PRIxMAX "x";
SCNd16 "h" "d"; SCNd32 "l" "d"; SCNdLEAST16 "h" "d"; SCNdLEAST32 "l" "d"; SCNdMAX "d"; SCNi16 "h" "i"; SCNi32 "l" "i";
SCNiLEAST16 "h" "i"; SCNiLEAST32 "l" "i"; SCNiMAX "i"; SCNo16 "h" "o"; SCNo32 "l" "o"; SCNoLEAST16 "h" "o";
SCNoLEAST32 "l" "o"; SCNoMAX "o"; SCNu16 "h" "u"; SCNu32 "l" "u"; SCNuLEAST16 "h" "u"; SCNuLEAST32 "l" "u";
SCNuMAX "u"; SCNx16 "h" "x"; SCNx32 "l" "x"; SCNxLEAST16 "h" "x"; SCNxLEAST32 "l" "x"; SCNxMAX "x"; __FAST64 "ll";
__INT16 "h"; __INT32 "l"; __INT64 "ll"; __INT8 "hh"; __LEAST16 "h"; __LEAST32 "l"; __LEAST64 "ll"; __LEAST8 "hh";
[arm: inttypes stdint wchar]
WCHAR_MAX 0xffffffffU; WCHAR_MIN 0U;
[arm: limits]
CHAR_MAX (0x7f * 2 + 1); CHAR_MIN 0;
[arm avr: limits]
LONG_LONG_MAX 0x7fffffffffffffffLL; LONG_LONG_MIN (-0x7fffffffffffffffLL - 1LL); MB_LEN_MAX 1;
ULONG_LONG_MAX (0x7fffffffffffffffLL * 2ULL + 1ULL);
[arm avr: locale]
LC_ALL 0; LC_COLLATE 1; LC_CTYPE 2;
[arm: locale]
LC_ALL_MASK (1 << 0); LC_COLLATE_MASK (1 << 1); LC_CTYPE_MASK (1 << 2); LC_MESSAGES 6; LC_MESSAGES_MASK (1 << 6);
LC_MONETARY 3; LC_MONETARY_MASK (1 << 3); LC_NUMERIC 4; LC_NUMERIC_MASK (1 << 4); LC_TIME 5; LC_TIME_MASK (1 << 5);
[arm: math tgmath]
FP_ILOGB0 (-0x7fffffff); FP_ILOGBNAN 0x7fffffff; MAXFLOAT; M_3PI_4; M_INVLN2; M_IVLN10; M_LN2HI; M_LN2LO; M_LOG2_E;
M_SQRT3; M_SQRTPI; M_TWOPI; math_errhandling 1; signgam;
[arm avr: setjmp]
_JBLEN 23;
[arm: signal stdio sys/types time unistd]
FD_SETSIZE 64; PTHREAD_CREATE_DETACHED 0; PTHREAD_CREATE_JOINABLE 1; PTHREAD_EXPLICIT_SCHED 2; PTHREAD_INHERIT_SCHED 1;
PTHREAD_SCOPE_PROCESS 0; PTHREAD_SCOPE_SYSTEM 1; SCHED_FIFO 1; SCHED_OTHER 0; SCHED_RR 2; TIMESPEC_TO_TIMEVAL;
TIMEVAL_TO_TIMESPEC; _BIG_ENDIAN 4321; _BYTE_ORDER 1234; _LITTLE_ENDIAN 1234; _PDP_ENDIAN 3412; _QUAD_HIGHWORD 1;
_QUAD_LOWWORD 0; __int16_t_defined 1; __int32_t_defined 1; __int64_t_defined 1; __int8_t_defined 1; fd_set; physadr;
quad;
[arm: signal]
NSIG 32; SIGBUS 10; SIGCHLD 20; SIGCLD 20; SIGCONT 19; SIGEMT 7; SIGEV_NONE 1; SIGEV_SIGNAL 2; SIGEV_THREAD 3;
SIGIO 23; SIGLOST 29; SIGPOLL 23; SIGSTOP 17; SIGSYS 12; SIGTSTP 18; SIGURG 16; SIGUSR1 30; SIGUSR2 31; SIG_BLOCK 1;
SIG_SETMASK 0; SIG_UNBLOCK 2; SI_ASYNCIO 4; SI_MESGQ 5; SI_QUEUE 2; SI_TIMER 3; SI_USER 1; SS_DISABLE 0x2;
SS_ONSTACK 0x1; sigaddset; sigdelset; sigemptyset; sigfillset; sigismember;
[arm avr: stdatomic]
ATOMIC_LLONG_LOCK_FREE 1;
[arm avr: stdio]
BUFSIZ 1024; __SEOF 0x0020; feof; ferror;
[arm: stdio]
FILENAME_MAX 1024; FOPEN_MAX 20; L_ctermid 16; L_tmpnam 1024; TMP_MAX 26; __SAPP 0x0100; __SERR 0x0040; __SL64 0x8000;
__SLBF 0x0001; __SMBF 0x0080; __SNBF 0x0002; __SNLK 0x0001; __SNPT 0x0800; __SOFF 0x1000; __SOPT 0x0400; __SORD 0x2000;
__SRD 0x0004; __SRW 0x0010; __SSTR 0x0200; __SWID 0x2000; __SWR 0x0008; clearerr; clearerr_unlocked; fast_putc;
feof_unlocked; ferror_unlocked; fropen; fwopen; getchar_unlocked; putchar_unlocked;
[arm: stdlib]
RAND_MAX 0x7fffffff; strtodf;
[arm: time]
CLK_TCK 100; CLOCKS_PER_SEC 100; CLOCK_ALLOWED 1; CLOCK_DISABLED 0; CLOCK_DISALLOWED 0; CLOCK_ENABLED 1;
CLOCK_REALTIME; TIMER_ABSTIME 4; _CLOCKS_PER_SEC_ 100; tzname;
[arm: unistd]
_PC_2_SYMLINKS 13; _PC_ALLOC_SIZE_MIN 15; _PC_ASYNC_IO 9; _PC_CHOWN_RESTRICTED 6; _PC_FILESIZEBITS 12; _PC_LINK_MAX 0;
_PC_MAX_CANON 1; _PC_MAX_INPUT 2; _PC_NAME_MAX 3; _PC_NO_TRUNC 7; _PC_PATH_MAX 4; _PC_PIPE_BUF 5; _PC_PRIO_IO 10;
_PC_REC_INCR_XFER_SIZE 16; _PC_REC_MAX_XFER_SIZE 17; _PC_REC_MIN_XFER_SIZE 18; _PC_REC_XFER_ALIGN 19;
_PC_SYMLINK_MAX 14; _PC_SYNC_IO 11; _PC_TIMESTAMP_RESOLUTION 20; _PC_VDISABLE 8; _SC_2_CHAR_TERM 107; _SC_2_C_BIND 108;
_SC_2_C_DEV 109; _SC_2_FORT_DEV 110; _SC_2_FORT_RUN 111; _SC_2_LOCALEDEF 112; _SC_2_PBS 113; _SC_2_PBS_ACCOUNTING 114;
_SC_2_PBS_CHECKPOINT 115; _SC_2_PBS_LOCATE 116; _SC_2_PBS_MESSAGE 117; _SC_2_PBS_TRACK 118; _SC_2_SW_DEV 119;
_SC_2_UPE 120; _SC_2_VERSION 121; _SC_ADVISORY_INFO 54; _SC_AIO_LISTIO_MAX 34; _SC_AIO_MAX 35;
_SC_AIO_PRIO_DELTA_MAX 36; _SC_ARG_MAX 0; _SC_ASYNCHRONOUS_IO 21; _SC_ATEXIT_MAX 55; _SC_AVPHYS_PAGES 12;
_SC_BARRIERS 56; _SC_BC_BASE_MAX 57; _SC_BC_DIM_MAX 58; _SC_BC_SCALE_MAX 59; _SC_BC_STRING_MAX 60; _SC_CHILD_MAX 1;
_SC_CLK_TCK 2; _SC_CLOCK_SELECTION 61; _SC_COLL_WEIGHTS_MAX 62; _SC_CPUTIME 63; _SC_DELAYTIMER_MAX 37;
_SC_EXPR_NEST_MAX 64; _SC_FSYNC 22; _SC_GETGR_R_SIZE_MAX 50; _SC_GETPW_R_SIZE_MAX 51; _SC_HOST_NAME_MAX 65;
_SC_IOV_MAX 66; _SC_IPV6 67; _SC_JOB_CONTROL 5; _SC_LEVEL1_DCACHE_ASSOC 129; _SC_LEVEL1_DCACHE_LINESIZE 130;
_SC_LEVEL1_DCACHE_SIZE 128; _SC_LEVEL1_ICACHE_ASSOC 126; _SC_LEVEL1_ICACHE_LINESIZE 127; _SC_LEVEL1_ICACHE_SIZE 125;
_SC_LEVEL2_CACHE_ASSOC 132; _SC_LEVEL2_CACHE_LINESIZE 133; _SC_LEVEL2_CACHE_SIZE 131; _SC_LEVEL3_CACHE_ASSOC 135;
_SC_LEVEL3_CACHE_LINESIZE 136; _SC_LEVEL3_CACHE_SIZE 134; _SC_LEVEL4_CACHE_ASSOC 138; _SC_LEVEL4_CACHE_LINESIZE 139;
_SC_LEVEL4_CACHE_SIZE 137; _SC_LINE_MAX 68; _SC_LOGIN_NAME_MAX 52; _SC_MAPPED_FILES 23; _SC_MEMLOCK 24;
_SC_MEMLOCK_RANGE 25; _SC_MEMORY_PROTECTION 26; _SC_MESSAGE_PASSING 27; _SC_MONOTONIC_CLOCK 69; _SC_MQ_OPEN_MAX 13;
_SC_MQ_PRIO_MAX 14; _SC_NGROUPS_MAX 3; _SC_NPROCESSORS_CONF 9; _SC_NPROCESSORS_ONLN 10; _SC_OPEN_MAX 4; _SC_PAGESIZE 8;
_SC_PAGE_SIZE 8; _SC_PHYS_PAGES 11; _SC_POSIX_26_VERSION 140; _SC_PRIORITIZED_IO 28; _SC_PRIORITY_SCHEDULING 101;
_SC_RAW_SOCKETS 70; _SC_READER_WRITER_LOCKS 71; _SC_REALTIME_SIGNALS 29; _SC_REGEXP 72; _SC_RE_DUP_MAX 73;
_SC_RTSIG_MAX 15; _SC_SAVED_IDS 6; _SC_SEMAPHORES 30; _SC_SEM_NSEMS_MAX 16; _SC_SEM_VALUE_MAX 17;
_SC_SHARED_MEMORY_OBJECTS 31; _SC_SHELL 74; _SC_SIGQUEUE_MAX 18; _SC_SPAWN 75; _SC_SPIN_LOCKS 76;
_SC_SPORADIC_SERVER 77; _SC_SS_REPL_MAX 78; _SC_STREAM_MAX 100; _SC_SYMLOOP_MAX 79; _SC_SYNCHRONIZED_IO 32;
_SC_THREADS 42; _SC_THREAD_ATTR_STACKADDR 43; _SC_THREAD_ATTR_STACKSIZE 44; _SC_THREAD_CPUTIME 80;
_SC_THREAD_DESTRUCTOR_ITERATIONS 53; _SC_THREAD_KEYS_MAX 38; _SC_THREAD_PRIORITY_SCHEDULING 45;
_SC_THREAD_PRIO_CEILING 47; _SC_THREAD_PRIO_INHERIT 46; _SC_THREAD_PRIO_PROTECT 47; _SC_THREAD_PROCESS_SHARED 48;
_SC_THREAD_ROBUST_PRIO_INHERIT 122; _SC_THREAD_ROBUST_PRIO_PROTECT 123; _SC_THREAD_SAFE_FUNCTIONS 49;
_SC_THREAD_SPORADIC_SERVER 81; _SC_THREAD_STACK_MIN 39; _SC_THREAD_THREADS_MAX 40; _SC_TIMEOUTS 82; _SC_TIMERS 33;
_SC_TIMER_MAX 19; _SC_TRACE 83; _SC_TRACE_EVENT_FILTER 84; _SC_TRACE_EVENT_NAME_MAX 85; _SC_TRACE_INHERIT 86;
_SC_TRACE_LOG 87; _SC_TRACE_NAME_MAX 88; _SC_TRACE_SYS_MAX 89; _SC_TRACE_USER_EVENT_MAX 90; _SC_TTY_NAME_MAX 41;
_SC_TYPED_MEMORY_OBJECTS 91; _SC_TZNAME_MAX 20; _SC_V6_ILP32_OFF32 92; _SC_V6_ILP32_OFFBIG 93; _SC_V6_LP64_OFF64 94;
_SC_V6_LPBIG_OFFBIG 95; _SC_V7_ILP32_OFF32 92; _SC_V7_ILP32_OFFBIG 93; _SC_V7_LP64_OFF64 94; _SC_V7_LPBIG_OFFBIG 95;
_SC_VERSION 7; _SC_XBS5_ILP32_OFF32 92; _SC_XBS5_ILP32_OFFBIG 93; _SC_XBS5_LP64_OFF64 94; _SC_XBS5_LPBIG_OFFBIG 95;
_SC_XOPEN_CRYPT 96; _SC_XOPEN_ENH_I18N 97; _SC_XOPEN_LEGACY 98; _SC_XOPEN_REALTIME 99; _SC_XOPEN_REALTIME_THREADS 102;
_SC_XOPEN_SHM 103; _SC_XOPEN_STREAMS 104; _SC_XOPEN_UNIX 105; _SC_XOPEN_UUCP 124; _SC_XOPEN_VERSION 106;
[arm: wchar wctype]
WEOF;
[arm: wchar]
getwc; getwchar; putwc; putwchar;
[avr: (withheld)]
AVR; __AVR; __AVR_2_BYTE_PC__; __AVR_ARCH__; __AVR_ATmega328P__; __AVR_DEVICE_NAME__; __AVR_ENHANCED__;
__AVR_HAVE_16BIT_SP__; __AVR_HAVE_JMP_CALL__; __AVR_HAVE_LPMX__; __AVR_HAVE_MOVW__; __AVR_HAVE_MUL__; __AVR_HAVE_SPH__;
__AVR_MEGA__; __AVR_SFR_OFFSET__; __AVR__; __FLASH; __MEMX; __USING_SJLJ_EXCEPTIONS__; __WITH_AVRLIBC__; __has_include;
__has_include_next;
[avr: (compiler)]
__BIGGEST_ALIGNMENT__ 1; __CHAR16_TYPE__ unsigned int; __DBL_DECIMAL_DIG__ 9; __DBL_DIG__ 6; __DBL_MANT_DIG__ 24;
__DBL_MAX_10_EXP__ 38; __DBL_MAX_EXP__ 128; __DBL_MIN_10_EXP__ (-37); __DBL_MIN_EXP__ (-125); __DECIMAL_DIG__ 9;
__GCC_ATOMIC_BOOL_LOCK_FREE 1; __GCC_ATOMIC_CHAR16_T_LOCK_FREE 1; __GCC_ATOMIC_CHAR32_T_LOCK_FREE 1;
__GCC_ATOMIC_CHAR_LOCK_FREE 1; __GCC_ATOMIC_INT_LOCK_FREE 1; __GCC_ATOMIC_LONG_LOCK_FREE 1;
__GCC_ATOMIC_POINTER_LOCK_FREE 1; __GCC_ATOMIC_SHORT_LOCK_FREE 1; __GCC_ATOMIC_WCHAR_T_LOCK_FREE 1; __GNUC_MINOR__ 4;
__GNUC__ 5; __INT16_TYPE__ int; __INT24_MAX__ 8388607L; __INT24_MIN__ (-__INT24_MAX__-1); __INTPTR_MAX__ 0x7fff;
__INT_FAST16_MAX__ 0x7fff; __INT_FAST32_MAX__ 0x7fffffffL; __INT_LEAST16_TYPE__ int; __INT_MAX__ 0x7fff;
__LDBL_DIG__ 6; __LDBL_MANT_DIG__ 24; __LDBL_MAX_10_EXP__ 38; __LDBL_MAX_EXP__ 128; __LDBL_MIN_10_EXP__ (-37);
__LDBL_MIN_EXP__ (-125); __PTRDIFF_MAX__ 0x7fff; __SIG_ATOMIC_MAX__ 0x7f; __SIG_ATOMIC_TYPE__ char;
__SIZEOF_DOUBLE__ 4; __SIZEOF_INT__ 2; __SIZEOF_LONG_DOUBLE__ 4; __SIZEOF_POINTER__ 2; __SIZEOF_PTRDIFF_T__ 2;
__SIZEOF_SIZE_T__ 2; __SIZEOF_WCHAR_T__ 2; __SIZEOF_WINT_T__ 2; __SIZE_MAX__ 0xffffU; __STDC_VERSION__ 201112L;
__UINT16_C(c) c ## U; __UINT16_MAX__ 0xffffU; __UINT16_TYPE__ unsigned int; __UINT24_MAX__ 16777215UL;
__UINTPTR_MAX__ 0xffffU; __UINT_FAST16_MAX__ 0xffffU; __UINT_FAST32_MAX__ 0xffffffffUL; __UINT_LEAST16_MAX__ 0xffffU;
__UINT_LEAST16_TYPE__ unsigned int; __VERSION__ "5.4.0"; __WCHAR_MAX__ 0x7fff; __WINT_MAX__ 0x7fff;
__WINT_MIN__ (-__WINT_MAX__ - 1); __WINT_TYPE__ int;
[avr: __has_attribute]
access 0; copy 0; deprecated 201309; fallthrough 0; maybe_unused 0; no_sanitize 0; no_stack_protector 0; nodiscard 0;
noinit 0; noipa 0; nonstring 0; noreturn 200809; progmem 1; retain 0; scalar_storage_order 0; signal 1; unavailable 0;
[avr: assert stdlib time]
DTOSTR_ALWAYS_SIGN 0x01; DTOSTR_PLUS_SIGN 0x02; DTOSTR_UPPERCASE 0x04; RANDOM_MAX 0x7FFFFFFF; RAND_MAX 0x7FFF;
_STDLIB_H_ 1; abs; labs;
[avr: ctype]
__CTYPE_H_ 1;
[avr: errno]
E2BIG ((int)(66072050 & 0xffff)); EACCES ((int)(66072050 & 0xffff)); EADDRINUSE ((int)(66072050 & 0xffff));
EADDRNOTAVAIL ((int)(66072050 & 0xffff)); EAFNOSUPPORT ((int)(66072050 & 0xffff)); EAGAIN ((int)(66072050 & 0xffff));
EALREADY ((int)(66072050 & 0xffff)); EBADF ((int)(66072050 & 0xffff)); EBUSY ((int)(66072050 & 0xffff));
ECHILD ((int)(66072050 & 0xffff)); ECONNABORTED ((int)(66072050 & 0xffff)); ECONNREFUSED ((int)(66072050 & 0xffff));
ECONNRESET ((int)(66072050 & 0xffff)); EDEADLK ((int)(66072050 & 0xffff)); EDESTADDRREQ ((int)(66072050 & 0xffff));
EEXIST ((int)(66072050 & 0xffff)); EFAULT ((int)(66072050 & 0xffff)); EFBIG ((int)(66072050 & 0xffff));
EHOSTUNREACH ((int)(66072050 & 0xffff)); EILSEQ ((int)(66072050 & 0xffff)); EINPROGRESS ((int)(66072050 & 0xffff));
EINTR ((int)(2453066 & 0x7fff)); EINVAL ((int)(66072050 & 0xffff)); EIO ((int)(66072050 & 0xffff));
EISCONN ((int)(66072050 & 0xffff)); EISDIR ((int)(66072050 & 0xffff)); ELOOP ((int)(66072050 & 0xffff));
EMFILE ((int)(66072050 & 0xffff)); EMLINK ((int)(66072050 & 0xffff)); EMSGSIZE ((int)(66072050 & 0xffff));
ENAMETOOLONG ((int)(66072050 & 0xffff)); ENETDOWN ((int)(66072050 & 0xffff)); ENETRESET ((int)(66072050 & 0xffff));
ENETUNREACH ((int)(66072050 & 0xffff)); ENFILE ((int)(66072050 & 0xffff)); ENOBUFS ((int)(66072050 & 0xffff));
ENODEV ((int)(66072050 & 0xffff)); ENOENT ((int)(66072050 & 0xffff)); ENOERR ((int)(66072050 & 0xffff));
ENOEXEC ((int)(66072050 & 0xffff)); ENOLCK ((int)(66072050 & 0xffff)); ENOMEM ((int)(66072050 & 0xffff));
ENOMSG ((int)(66072050 & 0xffff)); ENOPROTOOPT ((int)(66072050 & 0xffff)); ENOSPC ((int)(66072050 & 0xffff));
ENOSYS ((int)(66081697 & 0x7fff)); ENOTCONN ((int)(66072050 & 0xffff)); ENOTDIR ((int)(66072050 & 0xffff));
ENOTEMPTY ((int)(66072050 & 0xffff)); ENOTSOCK ((int)(66072050 & 0xffff)); ENOTTY ((int)(66072050 & 0xffff));
ENXIO ((int)(66072050 & 0xffff)); EOPNOTSUPP ((int)(66072050 & 0xffff)); EPERM ((int)(66072050 & 0xffff));
EPIPE ((int)(66072050 & 0xffff)); EPROTONOSUPPORT ((int)(66072050 & 0xffff)); EPROTOTYPE ((int)(66072050 & 0xffff));
EROFS ((int)(66072050 & 0xffff)); ESPIPE ((int)(66072050 & 0xffff)); ESRCH ((int)(66072050 & 0xffff));
ETIMEDOUT ((int)(66072050 & 0xffff)); EWOULDBLOCK ((int)(66072050 & 0xffff)); EXDEV ((int)(66072050 & 0xffff));
__ERRNO_H_ 1;
[avr: float]
DBL_DECIMAL_DIG 9; DBL_DIG 6; DBL_MANT_DIG 24; DBL_MAX_10_EXP 38; DBL_MAX_EXP 128; DBL_MIN_10_EXP (-37);
DBL_MIN_EXP (-125); DECIMAL_DIG 9; LDBL_DECIMAL_DIG 9; LDBL_DIG 6; LDBL_MANT_DIG 24; LDBL_MAX_10_EXP 38;
LDBL_MAX_EXP 128; LDBL_MIN_10_EXP (-37); LDBL_MIN_EXP (-125);
[avr: inttypes stdint stdio time]
INT32_MIN (-0x7fffffffL - 1L); INT64_MIN (-0x7fffffffffffffffLL - 1LL); INTMAX_MIN (-0x7fffffffffffffffLL - 1LL);
INTPTR_MAX 0x7fff; INTPTR_MIN (-0x7fff - 1); INT_FAST16_MAX 0x7fff; INT_FAST16_MIN (-0x7fff - 1);
INT_FAST32_MAX 0x7fffffffL; INT_FAST32_MIN (-0x7fffffffL - 1L); INT_FAST64_MIN (-0x7fffffffffffffffLL - 1LL);
INT_FAST8_MAX 0x7f; INT_FAST8_MIN (-0x7f - 1); INT_LEAST32_MIN (-0x7fffffffL - 1L);
INT_LEAST64_MIN (-0x7fffffffffffffffLL - 1LL); PTRDIFF_MAX 0x7fff; PTRDIFF_MIN (-0x7fff - 1); SIG_ATOMIC_MAX 0x7f;
SIG_ATOMIC_MIN (-0x7f - 1); SIZE_MAX (0x7fffU * 2U + 1U); UINT16_MAX (0x7fffU * 2U + 1U);
UINT32_MAX (0x7fffffffLU * 2UL + 1UL); UINT64_MAX (0x7fffffffffffffffLLU * 2ULL + 1ULL); UINT8_MAX (0x7f * 2 + 1);
UINTMAX_MAX (0x7fffffffffffffffLLU * 2ULL + 1ULL); UINTPTR_MAX (0x7fffU * 2U + 1U);
UINT_FAST16_MAX (0x7fffU * 2U + 1U); UINT_FAST32_MAX (0x7fffffffLU * 2UL + 1UL);
UINT_FAST64_MAX (0x7fffffffffffffffLLU * 2ULL + 1ULL); UINT_FAST8_MAX (0x7f * 2 + 1);
UINT_LEAST16_MAX (0x7fffU * 2U + 1U); UINT_LEAST32_MAX (0x7fffffffLU * 2UL + 1UL);
UINT_LEAST64_MAX (0x7fffffffffffffffLLU * 2ULL + 1ULL); UINT_LEAST8_MAX (0x7f * 2 + 1); WCHAR_MAX 0x7fff;
WCHAR_MIN (-0x7fff - 1); WINT_MAX 0x7fff; WINT_MIN (-0x7fff - 1); __USING_MINT8 0;
[avr: inttypes stdio time]
PRIX32 "lX"; PRIXFAST32 "lX"; PRIXLEAST32 "lX"; PRId32 "ld"; PRIdFAST32 "ld"; PRIdLEAST32 "ld"; PRIi32 "li";
PRIiFAST32 "li"; PRIiLEAST32 "li"; PRIo32 "lo"; PRIoFAST32 "lo"; PRIoLEAST32 "lo"; PRIu32 "lu"; PRIuFAST32 "lu";
PRIuLEAST32 "lu"; PRIx32 "lx"; PRIxFAST32 "lx"; PRIxLEAST32 "lx"; SCNd16 "d"; SCNd32 "ld"; SCNdFAST32 "ld";
SCNdLEAST16 "d"; SCNdLEAST32 "ld"; SCNi16 "i"; SCNi32 "li"; SCNiFAST32 "li"; SCNiLEAST16 "i"; SCNiLEAST32 "li";
SCNo16 "o"; SCNo32 "lo"; SCNoFAST32 "lo"; SCNoLEAST16 "o"; SCNoLEAST32 "lo"; SCNu16 "u"; SCNu32 "lu"; SCNuFAST32 "lu";
SCNuLEAST16 "u"; SCNuLEAST32 "lu"; SCNx16 "x"; SCNx32 "lx"; SCNxFAST32 "lx"; SCNxLEAST16 "x"; SCNxLEAST32 "lx";
[avr: limits]
INT_MAX 0x7fff; INT_MIN (-0x7fff - 1); UINT_MAX (0x7fff * 2U + 1U); USHRT_MAX (0x7fff * 2U + 1U);
[avr: locale]
LC_MESSAGES 3; LC_NUMERIC 5; LC_TIME 6;
[avr: math]
acosf; asinf; atan2f; atanf; cbrtf; ceilf; copysignf; cosf; coshf; expf; fabsf; fdimf; floorf; fmaf; fmaxf; fminf;
fmodf; frexpf; hypotf; isfinitef; isinff; isnanf; ldexpf; log10f; logf; lrintf; lroundf; powf; roundf; signbitf; sinf;
sinhf; squaref; tanf; tanhf; truncf;
[avr: setjmp]
__SETJMP_H_ 1;
[avr: signal]
SIG_HOLD;
[avr: stdatomic]
ATOMIC_BOOL_LOCK_FREE 1; ATOMIC_CHAR16_T_LOCK_FREE 1; ATOMIC_CHAR32_T_LOCK_FREE 1; ATOMIC_CHAR_LOCK_FREE 1;
ATOMIC_INT_LOCK_FREE 1; ATOMIC_LONG_LOCK_FREE 1; ATOMIC_POINTER_LOCK_FREE 1; ATOMIC_SHORT_LOCK_FREE 1;
ATOMIC_WCHAR_T_LOCK_FREE 1;
[avr: stdio]
FDEV_SETUP_STREAM; _FDEV_EOF (-2); _FDEV_ERR (-1); _FDEV_SETUP_READ 0x0001; _FDEV_SETUP_RW (0x0001|0x0002);
_FDEV_SETUP_WRITE 0x0002; _IONBF 0; _STDIO_H_ 1; __SERR 0x0010; __SMALLOC 0x80; __SPGM 0x0008; __SRD 0x0001;
__SSTR 0x0004; __SUNGET 0x040; __SWR 0x0002; clearerror; fdev_close; fdev_get_udata; fdev_set_udata; fdev_setup_stream;
getc; getchar; putc; putchar;
[avr: string]
_STRING_H_ 1;
[avr: sys/types unistd]
_SYS_TYPES_H_ 1;
[avr: time]
NTP_OFFSET 3155673600; ONE_DAY 86400; ONE_DEGREE 3600; ONE_HOUR 3600; TIME_H; UNIX_OFFSET 946684800;
`;
