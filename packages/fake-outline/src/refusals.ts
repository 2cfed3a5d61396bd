/** An error reply of Outline's API. */
export class Refusal extends Error {
  override readonly name = "Refusal";

  constructor(
    readonly status: number,
    readonly code: string,
    message: string,
    readonly headers: Record<string, string> = {},
  ) {
    super(message);
  }
}

export const invalid = (message: string) => new Refusal(400, "validation_error", message);
export const unauthenticated = (message: string) =>
  new Refusal(401, "authentication_required", message);
export const forbidden = () => new Refusal(403, "authorization_error", "This key may not do that.");
export const notFound = () =>
  new Refusal(404, "not_found", "What the call names is not found here.");

export function tooManyRequests(seconds: number, limit?: number): Refusal {
  return new Refusal(429, "rate_limit_exceeded", "Too many calls. Wait, then send it again.", {
    "retry-after": String(seconds),
    ...(limit !== undefined && { "ratelimit-limit": String(limit), "ratelimit-remaining": "0" }),
  });
}
