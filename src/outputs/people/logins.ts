import * as z from "zod";
import { mark } from "../../schema/marks.js";

export const login = (description: string) =>
  mark(
    z
      .string()
      .trim()
      .regex(/^@?[\w-]{1,39}(?:\[bot\])?$/)
      .describe(description),
    { expects: "a login" },
  );

export const logins = (description: string) => z.array(login("A login.")).max(100).describe(description);

export const withoutAt = (name: string): string => name.replace(/^@/, "");
