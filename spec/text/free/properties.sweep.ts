import { BundledLocaleProvider } from "../../../providers/locales";
import { createContext, DateTime } from "../../../src/index";
import { comparablePack, TAGS } from "../../providers/locales/packs";
import { describeProperties } from "./describe-properties";

describeProperties("Intl", () => DateTime, { formStep: 1, instantsPerForm: 1 });

describeProperties(
  "a locale pack",
  (tag) => createContext({ localeProvider: new BundledLocaleProvider([comparablePack(tag)]) }).DateTime,
  { formStep: 3, instantsPerForm: 1, locales: TAGS },
);
