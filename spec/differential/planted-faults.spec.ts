// The deliberate rules must stay narrow: a small fault next to any of them has to be reported.
import * as Daymark from "../../src";
import { FEATURES } from "./features";
import { unexplained } from "./harness/compare";
import { withCorrections } from "./harness/correction";

const changing =
  (change) =>
  (original, ...args) =>
    change(original(...args));
const later = changing((value) => value.plus(1));
const secondOccurrence = changing((value) => value.getPossibleOffsets().at(-1));

const FAULTS = {
  "DateTime.fromObject at a transition": secondOccurrence,
  "DateTime.fromISO": later,
  "DateTime.fromFormat": changing((value) => value.plus({ days: 1 })),
  "DateTime.fromFormatExplain": changing((explained) => ({ ...explained, result: {} })),
  "DateTime.fromHTTP": changing((value) => (value.isValid ? value : Daymark.DateTime.invalid(value.invalidReason))),
  "DateTime.expandFormat": changing((format) => format.replace("yyyyy", "yyyy")),
  "DateTime#set": changing((value) => value.setLocale("is")),
  "DateTime#endOf": later,
  "DateTime#isInDST": () => false,
  "DateTime#diff": changing((length) => length.mapUnits(Math.trunc)),
  "DateTime#toISO": changing((text) => text?.replace("Z", "+00:00") ?? null),
  "DateTime#toRelative": changing((text) => text?.replace(/s ago/, " ago") ?? null),
  "Duration#shiftTo": changing((length) => length.removeZeros()),
  "Duration#normalize": (_, length) => length,
  "Duration#rescale": changing((length) => length.plus({ days: 1 })),
  "Duration#toFormat": changing((text) => text.replace("-", "")),
  "Interval.merge": changing((pieces) => pieces.slice(1)),
  "Interval#count": changing((count) => count + 1),
  "Interval#toLocaleString": (original, value, format) =>
    original(
      value.mapEndpoints((end) => end.toUTC()),
      format,
    ),
};

test.each(Object.entries(FAULTS))("a fault in %s is reported", (title, fault) => {
  const probe = Object.values(FEATURES)
    .flat()
    .find((each) => each.title === title);
  const isFaulty = (testCase) => withCorrections([{ [probe.member]: fault }], () => unexplained(testCase), Daymark);
  expect(probe.cases("planted", 1).some((testCase) => isFaulty(testCase) && !unexplained(testCase))).toBe(true);
});
