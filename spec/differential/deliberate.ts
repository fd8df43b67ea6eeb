export const DELIBERATE = {};
