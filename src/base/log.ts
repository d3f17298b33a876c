/** Messages may hold the agent's text: an implementation makes them inert for its own medium. */
export interface Log {
  info(message: string): void;
  warning(message: string): void;
  error(message: string): void;
}

const ignore = () => undefined;
export const SILENT: Log = { info: ignore, warning: ignore, error: ignore };
