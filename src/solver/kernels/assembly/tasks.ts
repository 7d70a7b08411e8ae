/** The rows in one task of a kernel that goes by rows. `ROWS_PER_TASK` in `workspace.ts` matches it. */
export const ROWS_PER_TASK = 32
