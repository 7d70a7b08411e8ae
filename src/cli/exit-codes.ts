/** A result exits with 0. */
export const EXIT_CODES = {
  certificateFails: 1,
  badInput: 2,
  /** EX_SOFTWARE of sysexits.h. */
  internalError: 70,
  /** Plus the number of the signal that interrupted, as shells report it. */
  signalBase: 128,
} as const
