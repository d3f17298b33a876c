import { grouped } from "../../base/words.js";
import type { Change } from "../compare.js";

export const UNKNOWN = "-";

export type Format = (figure: number | null) => string;

export const whole: Format = (figure) => (figure === null ? UNKNOWN : grouped(Math.round(figure)));

export const dollars: Format = (figure) =>
  figure === null
    ? UNKNOWN
    : `$${figure.toFixed(figure > 0 && figure < 1 ? 4 : 2).replace(/(?<=\.\d\d+)0+$/, "")}`;

export const duration: Format = (figure) => {
  if (figure === null) return UNKNOWN;
  const seconds = Math.round(figure);
  const [hours, minutes] = [Math.floor(seconds / 3600), Math.floor(seconds / 60) % 60];
  return hours > 0 ? `${hours}h ${minutes}m` : minutes > 0 ? `${minutes}m ${seconds % 60}s` : `${seconds}s`;
};

export const percent = ({ percent: change }: Change): string =>
  change === null ? UNKNOWN : `${change > 0 ? "+" : ""}${grouped(change)}%`;

export const moment = (iso: string): string => iso.slice(0, 16).replace("T", " ");
