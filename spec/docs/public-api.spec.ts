// examples.spec.ts runs the examples that this asks for.
const { ENTRIES, sourceOf } = require("../../tools/build/entries");
const { exportsOf, gapsOf } = require("./public-api");

/** The classes that are too large to read as one list of members. */
const GROUPED = ["DateTime", "Duration", "Interval", "Info", "PlainDate", "PlainTime"];

test("every public member is described, with its parameters, an example and a group", () => {
  const exported = exportsOf(ENTRIES.map(sourceOf));
  expect(exported.map(({ name }) => name)).toEqual(expect.arrayContaining([...GROUPED, "WorkCalendar", "tzdb"]));
  expect(gapsOf(exported, GROUPED)).toEqual([]);
});

test("the check finds each kind of gap, and leaves hidden members alone", () => {
  const source = `
    export interface Options { loud?: boolean }
    export type MoreOptions = Options & { slow?: boolean };
    /** Rings. */
    export function ring(times: number) {}
    export class Bell {
      /** Its pitch. @group Sounds */
      pitch = 1;
      /** @internal */
      polish() {}
      private crack() {}
    }`;
  expect(gapsOf(exportsOf(["/bell.ts"], source), ["Bell"]).sort()).toEqual([
    "Bell#pitch has no group",
    "MoreOptions#slow has no description",
    "Options#loud has no description",
    "ring does not describe times",
    "ring has no example",
  ]);
});
