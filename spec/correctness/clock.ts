import { Settings } from "../../src";

/** Runs an action while the library's clock stands at an instant. */
export function withClockAt<T>(iso: string, action: () => T): T {
  const saved = Settings.now;
  Settings.now = () => Date.parse(iso);
  try {
    return action();
  } finally {
    Settings.now = saved;
  }
}
