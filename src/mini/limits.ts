export const MAX_ISSUES = 100

/** Each issue repeats its path, so one key of 1 MB above 100 bad items would make an error of 100 MB. */
export const MAX_MESSAGE_LENGTH = 20_000

/** This many steps, one inside another, take less than a third of Node's call stack. */
export const MAX_DEPTH = 500
