export { IntlLocaleProvider as IntlLocales } from "./intl-locale-provider";
