// A sample of the three properties. properties.sweep.ts has every form in every language.
import { DateTime } from "../../../src/index";
import { describeProperties } from "./describe-properties";

describeProperties("Intl", () => DateTime, { formStep: 29, instantsPerForm: 1 });
