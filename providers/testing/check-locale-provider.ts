import type { LocaleProvider } from "../../src/contracts/locale-provider";
import { DATE_CHECKS, namesOf } from "./date-formatter-checks";
import { proofsOfLocaleClaims } from "./locale-claims";
import { demand, isText, Report, show } from "./report";
import type { CheckResult } from "./report";
import { relativeText, unitText, WORDING_CHECKS } from "./wording-checks";

/** What `checkLocaleProvider` looks at. */
export interface LocaleCheckOptions {
  /** Locales that the provider must know. By default, its own default locale and the common ones that it knows. */
  readonly locales?: readonly string[];
}

const METHODS = ["resolve", "dateFormatter", "numberFormatter", "relativeFormatter", "listFormatter", "weekRules"];
const COMMON_LOCALES = ["en-US", "de", "fr", "ja", "ar-EG"];
// Reserved for private use by ISO 639, so no data has it.
const UNKNOWN_TAG = "qtz";
const MALFORMED_TAGS = ["__proto__", "constructor"];

/**
 * Tests a locale provider against its contract, and runs each capability that it claims. It needs no test runner, and
 * reports whatever the provider throws as a failure.
 * @param provider - The provider to test.
 * @param options - The locales to try.
 * @example
 * ```js
 * const { checkLocaleProvider } = require("daymark/testing");
 *
 * checkLocaleProvider(new IntlLocaleProvider(), { locales: ["de"] }).failures; // => []
 * ```
 */
export function checkLocaleProvider(provider: LocaleProvider, options?: LocaleCheckOptions): CheckResult {
  const report = new Report();
  if (!report.checkShape(provider, METHODS, [])) return report.result();

  report.check("The revision", () => {
    const { revision } = provider;
    demand(
      revision === undefined || typeof revision === "number",
      () => `it must be a number, but is ${show(revision)}`,
    );
  });

  const requested = report.requested("locales", options?.locales);
  const tags: string[] = [];
  report.check("The default locale", () => {
    const tag = provider.resolve();
    demand(isText(tag), () => `resolve() must return a tag, but returned ${show(tag)}`);
    if (!requested) tags.push(tag);
  });
  for (const tag of requested ?? COMMON_LOCALES) {
    report.check(`The locale ${show(tag)}`, () => {
      const resolved = provider.resolve(tag);
      if (resolved === undefined && !requested) return;
      demand(isText(resolved), () => `the provider does not know it, as resolve returned ${show(resolved)}`);
      demand(provider.resolve(tag) === resolved, () => "resolve gives different answers for it");
      if (tags.indexOf(tag) < 0) tags.push(tag);
    });
  }

  report.check(`The unknown locale ${show(UNKNOWN_TAG)}`, () => checkUnknownTag(provider));
  for (const tag of MALFORMED_TAGS)
    report.check(`The malformed tag ${show(tag)}`, () => checkMalformedTag(provider, tag));
  for (const tag of tags) {
    for (const check of DATE_CHECKS.concat(WORDING_CHECKS))
      report.check(`The locale ${show(tag)}`, () => check(provider, tag));
  }
  if (tags.length > 0) report.checkClaims(provider, proofsOfLocaleClaims(provider, tags));
  return report.result();
}

function checkUnknownTag(provider: LocaleProvider): void {
  const resolved = provider.resolve(UNKNOWN_TAG);
  demand(resolved === undefined, () => `resolve must return undefined, but returned ${show(resolved)}`);
  // Any language will do here; what counts is that there is an answer.
  namesOf(provider, UNKNOWN_TAG, "month");
  unitText(provider, UNKNOWN_TAG, 5, "day");
  relativeText(provider, UNKNOWN_TAG, 5, "day");
  provider.listFormatter(UNKNOWN_TAG, { style: "long", type: "conjunction" }).format(["1", "2"]);
  provider.weekRules(UNKNOWN_TAG);
}

function checkMalformedTag(provider: LocaleProvider, tag: string): void {
  let resolved: string | undefined;
  try {
    resolved = provider.resolve(tag);
  } catch (thrown) {
    // Intl's own way to refuse what is not BCP 47.
    if ((thrown as Error).name !== "RangeError") throw thrown;
  }
  demand(resolved === undefined, () => `resolve must return undefined, but returned ${show(resolved)}`);
}
