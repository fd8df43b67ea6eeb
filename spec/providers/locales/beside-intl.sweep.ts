import { testBesideIntl } from "./beside-intl";
import { TAGS } from "./packs";

describe.each(TAGS)("%s beside Intl", testBesideIntl);
