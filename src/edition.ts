/** The build of daymark/slim makes this true, and drops the code that it rules out. Elsewhere the test is dropped. */
export const IS_SLIM: boolean = false;
