import { DateTime } from "daymark";

declare module "daymark" {
  interface TSSettings {
    throwOnInvalid: true;
  }
}

export const text: string = DateTime.fromISO("2024-03-31").toISO();
