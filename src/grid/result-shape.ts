/** SOLVE spills the low end, the high end, the case and the status, and then the plan. */
export const ROWS_ABOVE_PLAN = 4;
