// The bytes that the readers look for. The build writes their values into the loops that use them.
export const TAB = 9
export const LF = 10
export const CR = 13
/** DOS programs end a file with it. */
export const CONTROL_Z = 26
export const SPACE = 32
export const QUOTE = 34
export const HASH = 35
export const PERCENT = 37
export const APOSTROPHE = 39
export const PLUS = 43
export const COMMA = 44
export const MINUS = 45
export const POINT = 46
export const ZERO = 48
export const OPENING_BRACE = 123
