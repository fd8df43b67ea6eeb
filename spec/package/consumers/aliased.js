// Bundled with an alias from "luxon" to slim.
import { parseExpression } from "cron-parser";
import { DateTime } from "luxon";

const zone = "America/New_York";
const next = parseExpression("0 12 * * *", { currentDate: "2024-11-02T13:00:00", tz: zone }).next();

globalThis.result = {
  next: DateTime.fromMillis(next.getTime(), { zone }).toISO(),
  hasFromText: "fromText" in DateTime,
};
