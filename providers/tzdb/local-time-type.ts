/** What a zone's clocks are set to for a period. */
export interface LocalTimeType {
  readonly offsetSeconds: number;
  readonly abbreviation: string;
}
