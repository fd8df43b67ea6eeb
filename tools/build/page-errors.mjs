/* global daymark, luxon */
// Stands in for src/errors/errors.ts in the providers' UMD files. They can be loaded alone, but where the page has the
// core they throw its classes, so that `instanceof` holds.
import * as own from "../../src/errors/errors.ts";

function ofPage(name) {
  return (
    (typeof daymark === "object" && daymark && daymark[name]) || (typeof luxon === "object" && luxon && luxon[name])
  );
}

export var excerpt = own.excerpt;
export var InvalidArgumentError = /*#__PURE__*/ ofPage("InvalidArgumentError") || own.InvalidArgumentError;
export var InvalidUnitError = /*#__PURE__*/ ofPage("InvalidUnitError") || own.InvalidUnitError;
export var ZoneProviderError = /*#__PURE__*/ ofPage("ZoneProviderError") || own.ZoneProviderError;
