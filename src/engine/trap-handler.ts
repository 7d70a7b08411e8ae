/** Without this flag of Node's, each WebAssembly memory reserves `GUARD_BYTES`, so as to need no bounds checks. */
export const NO_TRAP_HANDLER = '--disable-wasm-trap-handler'
export const GUARD_BYTES = 10 * 2 ** 30

export const HAS_TRAP_HANDLER = ![...process.execArgv, process.env.NODE_OPTIONS ?? ''].some(
  (options) => options.includes(NO_TRAP_HANDLER),
)
