// Packs with digits, a calendar, plurals and patterns of their own. The sweep has every pack.
import { testBesideIntl } from "./beside-intl";

describe.each(["ar-EG", "es", "ru", "th", "zh-HK"])("%s beside Intl", testBesideIntl);
