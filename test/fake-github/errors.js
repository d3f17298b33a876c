/** A refusal, which the REST side turns into a status and the GraphQL side into an entry of `errors`. */
export class Refusal extends Error {
  constructor(status, message, { errors, headers = {} } = {}) {
    super(message);
    Object.assign(this, { status, errors, headers });
  }
}

export const notFound = () => new Refusal(404, "Not Found");

export const unprocessable = (...errors) =>
  new Refusal(422, "Validation Failed", { errors: errors.map((message) => ({ code: "custom", message })) });

export function found(value) {
  if (value === undefined || value === null) throw notFound();
  return value;
}

export function atMost(field, text, limit) {
  if (Array.from(text ?? "").length > limit)
    throw unprocessable(`${field} is too long (maximum is ${limit} characters)`);
}
