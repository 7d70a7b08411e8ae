/** A result exits with 0. */
export const EXIT_CODES = {
  certificateFails: 1,
  badInput: 2,
  /** EX_SOFTWARE of sysexits.h. */
  internalError: 70,
  /** 128 + SIGINT, as shells report it. */
  interrupted: 130,
} as const
