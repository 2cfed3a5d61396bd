import { z } from "zod";
import { type Site, validate } from "./api/endpoint.js";
import type { AttachmentRecord } from "./records.js";
import { forbidden, invalid, notFound } from "./refusals.js";
import type { Workspace } from "./workspace.js";

/** A request for a file's bytes, which a signature allows. */
export interface Transfer {
  method: "files.create" | "files.get";
  input: Record<string, unknown>;
  run(): Response;
}

/** Under Outline's origin, the bucket has a name that a careless test would take for the API. */
export const bucketOf = ({ settings }: Workspace, site: Site) =>
  settings.storage === "s3-same-origin" ? `${site.url}/api-files` : site.storageUrl;

export function signedUrl({ key, signature }: AttachmentRecord, workspace: Workspace, site: Site) {
  if (workspace.settings.storage === "local") return `${site.url}/api/files.get?sig=${signature}`;
  const path = key.split("/").map(encodeURIComponent).join("/");
  return `${bucketOf(workspace, site)}/${path}?X-Amz-Signature=${signature}`;
}

/** Answers `attachments.redirect`. A bad key, or one without the scope, counts as none. */
export function redirectToFile(
  input: unknown,
  hasKey: boolean,
  workspace: Workspace,
  site: Site,
): Response {
  const attachment = workspace.attachments.get(validate(z.object({ id: z.uuid() }), input).id);
  if (!attachment) throw notFound();
  if (!hasKey) throw forbidden();
  const headers = { location: signedUrl(attachment, workspace, site) };
  return new Response(null, { status: 302, headers });
}

/** Reads a request to `files.create`, to `files.get`, or to the S3-like host. */
export async function readTransfer(
  workspace: Workspace,
  request: Request,
  isRemote: boolean,
): Promise<Transfer> {
  const input: Record<string, unknown> = Object.fromEntries(new URL(request.url).searchParams);
  let bytes: Uint8Array | undefined;
  if (request.method === "PUT") bytes = new Uint8Array(await request.arrayBuffer());
  if (request.method === "POST") {
    for (const [name, value] of await request.formData().catch(() => [])) {
      // S3 ignores the fields that come after the file.
      if (typeof value !== "string") bytes = new Uint8Array(await value.arrayBuffer());
      else if (!bytes || !isRemote) input[name] = value;
    }
  }
  const isUpload = request.method !== "GET";
  const run = () => {
    const signature = input.sig ?? input["X-Amz-Signature"];
    const isByKey = isUpload && !isRemote && !workspace.settings.since("1.9.2");
    const attachment = [...workspace.attachments.values()].find((each) =>
      isByKey ? each.key === input.key : each.signature === signature,
    );
    if (isRemote) return remote(request, attachment, bytes);
    if (isUpload && !bytes) throw invalid("The form has no file.");
    if (!attachment) throw forbidden();
    if (!bytes) {
      if (!attachment.bytes) throw notFound();
      return fileOf(attachment);
    }
    if (bytes.length > attachment.size) {
      throw invalid("The file is longer than was announced.");
    }
    attachment.bytes = bytes;
    return Response.json({ success: true, status: 200, ok: true });
  };
  return { method: isUpload ? "files.create" : "files.get", input, run };
}

function remote(request: Request, attachment?: AttachmentRecord, bytes?: Uint8Array): Response {
  const refuse = (status: number, code: string) =>
    new Response(`<Error><Code>${code}</Code></Error>`, { status });
  // S3 takes one kind of authentication at a time, so a key that leaks here fails the transfer.
  if (request.headers.has("authorization")) return refuse(400, "InvalidArgument");
  if (!attachment) return refuse(403, "AccessDenied");
  if (request.method === "GET") {
    return attachment.bytes ? fileOf(attachment) : refuse(404, "NoSuchKey");
  }
  if (!request.headers.has("content-length")) return refuse(411, "MissingContentLength");
  if (bytes?.length !== attachment.size) return refuse(400, "IncompleteBody");
  attachment.bytes = bytes;
  return new Response(null, { status: request.method === "PUT" ? 200 : 204 });
}

function fileOf({ bytes, contentType, name }: AttachmentRecord): Response {
  const disposition = /^[\w .()-]+$/.test(name)
    ? `filename="${name}"`
    : `filename*=UTF-8''${encodeURIComponent(name)}`;
  return new Response(bytes, {
    headers: { "content-type": contentType, "content-disposition": `attachment; ${disposition}` },
  });
}
