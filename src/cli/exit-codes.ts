/** A result exits with 0. 1 is kept for a certificate that does not hold. */
export const EXIT_CODES = {
  badInput: 2,
  /** EX_SOFTWARE of sysexits.h. */
  internalError: 70,
  /** 128 + SIGINT, as shells report it. */
  interrupted: 130,
} as const
