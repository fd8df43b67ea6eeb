/**
 * Settings for one request or job, which reach code that imports the global classes.
 * @packageDocumentation
 */

export { withContext } from "./with-context";
