/** Exit statuses. */
export const CLEAN = 0;
export const FAULTY = 1;
export const BAD_USAGE = 2;
