import type { OutputType } from "../declare.js";

export const types: OutputType[] = [];
