export { TYPES } from "./words";
export const GOAL_NOUN = /^(max|min)(?:imum)?$/;
