import { z } from "zod";
import {
  ForbiddenError,
  InvalidReplyError,
  KeyRefusedError,
  LoginPageError,
  MissingScopeError,
  OutlineApiError,
  type OutlineError,
  OutlineUnreachableError,
  WrongAddressError,
} from "./errors.js";

const errorReply = z.object({
  ok: z.literal(false),
  error: z.string(),
  message: z.string().optional(),
});

const LOGIN_WORDS = /log[ _-]?in|sign[ _-]?in|password|oauth|\bsso\b|saml|authori[sz]|authentic/i;

/** Only its wording tells a scope refusal from a bad key (401) or a missing right (403). */
const SCOPE_WORDS = /access to this resource/i;

/** A reply whose body has been read. */
export interface Reply {
  status: number;
  headers: Headers;
  body: string;
}

/** Validates a reply, or throws the error that explains what answered instead. */
export function parseReply<T>(address: string, method: string, reply: Reply, schema: z.ZodType<T>) {
  const json = parseJson(reply.body);
  if (reply.status >= 300 || json === undefined) throw explainFailure(address, method, reply);
  const result = schema.safeParse(json);
  if (result.success) return result.data;
  if (!z.object({ ok: z.literal(true) }).safeParse(json).success) throw notOutline(address, reply);
  const [issue] = result.error.issues;
  throw new InvalidReplyError(
    `Outline's reply to ${method} is not understood (${issue?.path.join(".")}: ${issue?.message}).`,
  );
}

export function explainFailure(address: string, method: string, reply: Reply): OutlineError {
  const { status, headers, body } = reply;
  const refusal = errorReply.safeParse(parseJson(body)).data;
  if (refusal) {
    const detail = refusal.message ?? refusal.error;
    if ((status === 401 || status === 403) && SCOPE_WORDS.test(detail)) {
      return new MissingScopeError(method);
    }
    if (status === 401) return new KeyRefusedError(address);
    if (status === 403) return new ForbiddenError(method, detail);
    return new OutlineApiError(method, status, detail);
  }
  if (status >= 500 || status === 408) {
    return new OutlineUnreachableError(
      `Outline at ${address} is not answering: ${method} got status ${status}. Try again later.`,
    );
  }
  if (status === 413) {
    return new OutlineApiError(method, status, "the request is too large for the proxy or server");
  }
  const location = headers.get("location");
  if (status >= 300 && status < 400 && location) return explainRedirect(address, method, location);
  if (status === 401 || status === 407 || (status !== 404 && LOGIN_WORDS.test(body))) {
    return new LoginPageError(address);
  }
  if (status === 403) return new ForbiddenError(method, "refused by a proxy or firewall");
  return notOutline(address, reply);
}

function explainRedirect(address: string, method: string, location: string): OutlineError {
  const target = URL.canParse(location, address) ? new URL(location, address) : undefined;
  const suffix = `/api/${method}`;
  if (!target?.pathname.endsWith(suffix)) return new LoginPageError(address);
  const moved = target.origin + target.pathname.slice(0, -suffix.length);
  return new WrongAddressError(
    `${address} redirects to ${moved}, and the API key does not follow a redirect. ` +
      "If that is your Outline, set it as the address.",
  );
}

function notOutline(address: string, reply: Reply): WrongAddressError {
  return new WrongAddressError(
    `${address} answered (status ${reply.status}), but not as Outline's API does. ` +
      "Use the address of the wiki's home page, without a path.",
  );
}

function parseJson(text: string): unknown {
  try {
    return JSON.parse(text);
  } catch {
    return undefined;
  }
}
