import { TAGS } from "./packs";
import { testThroughCore } from "./through-core";

describe.each(TAGS)("%s through the core", testThroughCore);
